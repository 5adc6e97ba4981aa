<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { Download, Upload } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import type { HistoryDays } from '../../../../contract/history-month'
import type { Site } from '../../../../core/site/schema'
import { invoiceOfMonth } from '../../../../workflow/invoice'
import PanelCard from '../../components/PanelCard.vue'
import { formatCount, formatDate, withLocalDates } from '../../lib/format'
import { useWorkbook } from '../../lib/use-workbook'
import { useDays } from '../../stores/days'
import { invoiceTables } from './invoice-tables'
import InvoiceImport, { type InvoiceKind } from './InvoiceImport.vue'
import InvoiceTable from './InvoiceTable.vue'

const props = defineProps<{ siteId: string; site: Site; month: string; date: string; days: HistoryDays }>()
defineEmits<{ added: [lastDate: string] }>()
const [store, workbook] = [useDays(), useWorkbook()]
const importing = ref<InvoiceKind>()

/** The first of the month, once the records of its days are in. */
const loaded = computedAsync(async () => {
  const [siteId, first] = [props.siteId, `${props.month}-01`]
  await store.load(siteId, [first])
  return `${siteId} ${first}`
})
const settled = computed(() => {
  const first = `${props.month}-01`
  const around = loaded.value === `${props.siteId} ${first}` && store.around(props.siteId, [first])
  return around ? invoiceOfMonth(props.site, props.days, around.records) : { unsettled: [] }
})
const ofDay = computed(() => settled.value.invoice?.days.find(({ from }) => from === props.date))
const whyNot = computed(
  () => settled.value.unsettled.find(({ date }) => date === props.date)?.reason ?? 'It has no metering.',
)
const exportMonth = (): Promise<void> =>
  workbook.save(`invoice-${props.month}`, invoiceTables(props.site, settled.value))
</script>

<template>
  <PanelCard title="Invoice" hint="What the supplier should bill, by the meter.">
    <template #actions>
      <button class="button small" @click="importing = 'metering'">
        <Upload aria-hidden="true" /> Import metering
      </button>
      <button class="button small" @click="importing = 'imbalance'">
        <Upload aria-hidden="true" /> Import imbalance prices
      </button>
      <button v-if="settled.invoice" class="button small" @click="exportMonth">
        <Download aria-hidden="true" /> Export invoice
      </button>
    </template>
    <div v-if="settled.invoice || settled.unsettled.length" class="columns sides">
      <div class="stack tight">
        <InvoiceTable
          v-if="settled.invoice"
          :invoice="settled.invoice"
          :title="`${formatDate(`${month}-01`, 'month')}, ${formatCount(settled.invoice.days.length, 'day')}`"
          :currency="site.currency"
        />
        <details v-if="settled.unsettled.length" :open="!settled.invoice">
          <summary>{{ formatCount(settled.unsettled.length, 'metered day') }} left out</summary>
          <ul class="muted small">
            <li v-for="each in settled.unsettled" :key="each.date">
              {{ formatDate(each.date, 'short') }}: {{ withLocalDates(each.reason) }}
            </li>
          </ul>
        </details>
      </div>
      <InvoiceTable v-if="ofDay" :invoice="ofDay" :title="formatDate(date)" :currency="site.currency" />
      <p v-else class="muted">{{ formatDate(date) }} has no invoice. {{ withLocalDates(whyNot) }}</p>
    </div>
    <p v-else class="muted">
      Import the grid meter's readings to see each day and the month line by line: blocks, day-ahead, deviations, fees
      and peak.
    </p>
    <InvoiceImport
      v-if="importing"
      :kind="importing"
      :site-id
      :site
      @close="importing = undefined"
      @added="$emit('added', $event)"
    />
  </PanelCard>
</template>

<style scoped>
.sides {
  --column: 380px;
  gap: 14px 36px;
}
</style>
