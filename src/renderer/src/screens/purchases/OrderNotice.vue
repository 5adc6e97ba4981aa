<script setup lang="ts">
import { computed, ref } from 'vue'
import type { DayRecord, RecordedOrder } from '../../../../contract/day-record'
import { sum } from '../../../../core/numbers'
import { departsFromOrder } from '../../../../workflow/order'
import { isClosed } from '../../../../workflow/record'
import ClearedDialog from '../../components/ClearedDialog.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import { formatAmount, formatMoment } from '../../lib/format'

const props = defineProps<{ record: DayRecord; order: RecordedOrder }>()
const confirming = ref(false)
const departs = computed(() => departsFromOrder(props.record))
const text = computed(() => {
  const { at, sentAs, cleared } = props.order
  return [
    `${sentAs ? `Exported to ${sentAs}` : 'Entered'} on ${formatMoment(at, props.record.site.timeZone)}.`,
    cleared ? `${formatAmount(sum(cleared.mwh), 'MWh')} cleared.` : '',
    departs.value ? 'The plan below differs from it; the day runs on the order.' : '',
  ].join(' ')
})
</script>

<template>
  <NoticeBox :tone="departs ? 'warning' : 'good'" :title="`${formatAmount(sum(order.mwh), 'MWh')} ordered.`">
    {{ text }}
    <template #actions>
      <button v-if="!isClosed(record)" class="button small" @click="confirming = true">
        {{ order.cleared ? 'Change what cleared…' : 'Confirm what cleared…' }}
      </button>
      <RouterLink to="/intraday" class="button small">Go to Intraday</RouterLink>
    </template>
  </NoticeBox>
  <ClearedDialog v-if="confirming" :record :order @close="confirming = false" />
</template>
