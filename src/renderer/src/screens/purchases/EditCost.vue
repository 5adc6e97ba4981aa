<script setup lang="ts">
import { computed } from 'vue'
import type { Assessment } from '../../../../core/plan/plan'
import type { Plant } from '../../../../core/site/schema'
import { netCosts, pairedInterval, withinNoise } from '../../../../core/statistics'
import NoticeBox from '../../components/NoticeBox.vue'
import { orderWord } from '../../day/bid-words'
import { formatCount, formatMoney } from '../../lib/format'
import type { Edit } from './use-order-edit'

type Judged = Pick<Assessment, 'sampledCosts' | 'sampledEndValues'> & { shortDays?: number }

/** `changed` and `planned` were judged on the same sampled days. */
const props = defineProps<{ edit: Edit; editable: boolean; changed?: Judged; planned?: Judged; site: Plant }>()

const moreShort = computed(() => (props.changed?.shortDays ?? 0) - (props.planned?.shortDays ?? 0))
const verdict = computed(() => {
  const { changed, planned, site } = props
  if (!changed || !planned) return undefined
  const change = pairedInterval(netCosts(changed), netCosts(planned))
  const amount = formatMoney(Math.abs(change.mean), site.currency)
  const short =
    moreShort.value > 0
      ? ` They miss a delivery on ${moreShort.value} more of the ${formatCount(changed.sampledCosts.length, 'sampled day')}.`
      : ''
  return `Your changes ${change.mean < 0 ? 'save' : 'cost'} ${amount} on average${withinNoise(change) ? ', which is within the noise' : ''}.${short}`
})
</script>

<template>
  <NoticeBox v-if="edit.job.problem" tone="danger" class="pinned">
    {{ edit.job.problem.message }}
    <template #actions>
      <button v-if="edit.job.problem.status === 'failed'" class="button small" @click="edit.assess">Retry</button>
      <button class="button small" @click="edit.discard">Take the change back</button>
    </template>
  </NoticeBox>
  <NoticeBox v-else-if="edit.job.running" class="pinned">
    Working out what the change costs…
    <template #actions><button class="button small" @click="edit.discard">Cancel</button></template>
  </NoticeBox>
  <NoticeBox v-else-if="verdict" :tone="moreShort > 0 ? 'warning' : 'info'" class="pinned">
    {{ verdict }}
    <template v-if="editable" #actions
      ><button class="button small" @click="edit.restore">Restore the planned {{ orderWord(site) }}</button></template
    >
  </NoticeBox>
</template>

<style scoped>
.pinned {
  position: sticky;
  z-index: 2;
  bottom: 12px;
}
</style>
