<script setup lang="ts">
import type { ManyDays } from '../../../../contract/reading'
import type { ImbalancePrices, Metering } from '../../../../core/market/settlement'
import { mean, sum } from '../../../../core/numbers'
import type { Site } from '../../../../core/site/schema'
import ChartView from '../../charts/ChartView.vue'
import FigureRow, { type Figure } from '../../components/FigureRow.vue'
import ImportFrame from '../../import/ImportFrame.vue'
import { previewChart, type Curve } from '../../import/preview-chart'
import { useImport } from '../../import/use-import'
import { formatAmount, formatCount, formatDate, formatNumber } from '../../lib/format'
import { plain } from '../../lib/plain'
import { useJob } from '../../lib/use-job'
import { useHistoryMonths } from '../../stores/history-months'
import { useToasts } from '../../stores/toasts'

export type InvoiceKind = 'metering' | 'imbalance'
type Days = ManyDays<Metering | ImbalancePrices>

const props = defineProps<{ kind: InvoiceKind; siteId: string; site: Site }>()
const emit = defineEmits<{ close: []; added: [lastDate: string] }>()
const [months, toasts] = [useHistoryMonths(), useToasts()]
const metered = props.kind === 'metering'
const job = useJob(metered ? 'readMetering' : 'readImbalancePrices')
const state = useImport<Days>(props, (file, options) => job.run({ file, options, site: props.site }))

const perDay = ({ days }: Days): number[] =>
  days.map(({ value }) => ('short' in value ? mean(value.short) : sum(value.importMwh)))

const figuresOf = (file: Days): Figure[] => [
  { label: 'Days', value: formatNumber(file.days.length) },
  { label: 'From', value: formatDate(file.days[0].date) },
  { label: 'To', value: formatDate(file.days[file.days.length - 1].date) },
  metered
    ? { label: 'Drawn from the grid', value: formatAmount(sum(perDay(file)), 'MWh') }
    : { label: 'Mean price when short', value: formatAmount(mean(perDay(file)), `${props.site.currency}/MWh`) },
]

const curveOf = (file: Days): Curve => ({
  edges: [...file.days.map(({ date }) => formatDate(date, 'plain')), ''],
  values: perDay(file),
  ...(metered
    ? { name: 'Drawn', unit: 'MWh a day', colour: 'dayAhead' }
    : { name: 'Mean price', unit: `${props.site.currency}/MWh`, colour: 'price' }),
})

async function add({ days }: Days): Promise<void> {
  const { kind, siteId } = props
  const byDate = Object.fromEntries(days.map(({ date, value }) => [date, plain(value)]))
  // Imbalance prices often cover a whole year, and should not lead away from the month in view.
  if (metered) emit('added', days[days.length - 1].date)
  if (await months.change(siteId, Object.keys(byDate), (day, date) => ({ ...day, [kind]: byDate[date] })))
    toasts.say(`Added the ${metered ? 'metering' : 'imbalance prices'} of ${formatCount(days.length, 'day')}.`)
}
</script>

<template>
  <ImportFrame v-slot="{ value }" :kind :site :state :problem="job.problem" @accept="add" @close="emit('close')">
    <FigureRow :figures="figuresOf(value)" />
    <ChartView :config="previewChart(curveOf(value))" :height="200" :label="`${curveOf(value).name}, day by day`" />
    <details v-if="value.skipped.length">
      <summary>{{ formatCount(value.skipped.length, 'day') }} left out</summary>
      <ul class="muted small">
        <li v-for="{ date, reason } in value.skipped" :key="date">{{ reason }}</li>
      </ul>
    </details>
  </ImportFrame>
</template>
