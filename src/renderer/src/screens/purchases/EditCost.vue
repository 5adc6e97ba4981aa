<script setup lang="ts">
import { computed } from 'vue'
import { netCosts, pairedInterval, withinNoise } from '../../../../core/statistics'
import type { StoredPlan } from '../../../../workflow/order'
import NoticeBox from '../../components/NoticeBox.vue'
import { formatMoney } from '../../lib/format'
import type { OrderEdit } from './use-order-edit'

const props = defineProps<{ plan: StoredPlan; edit: OrderEdit; editable: boolean }>()

const verdict = computed(() => {
  const { edited, result, input } = props.plan
  if (!edited) return undefined
  const change = pairedInterval(netCosts(edited), netCosts(result))
  const amount = formatMoney(Math.abs(change.mean), input.site.currency)
  return `Your changes ${change.mean < 0 ? 'save' : 'cost'} ${amount} on average${withinNoise(change) ? ', which is within the noise' : ''}.`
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
  <NoticeBox v-else-if="verdict" class="pinned">
    {{ verdict }}
    <template v-if="editable" #actions
      ><button class="button small" @click="edit.restore">Restore the planned order</button></template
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
