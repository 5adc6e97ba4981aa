<script setup lang="ts">
import { computed } from 'vue'
import type { ReadDay, ReadSite } from '../../../contract/reading'
import { mean, sum } from '../../../core/numbers'
import { deliveryDay } from '../../../core/time/day'
import { edgeLabels } from '../../../workflow/times'
import ChartView from '../charts/ChartView.vue'
import FigureRow from '../components/FigureRow.vue'
import { formatAmount, formatDate, formatMoney, formatPrice } from '../lib/format'
import { previewChart, type Curve } from './preview-chart'

const props = defineProps<{ day: ReadDay; site: ReadSite }>()
const delivery = computed(() => deliveryDay(props.day.date, props.site))
const edges = computed(() => edgeLabels(delivery.value))

/** The figures by which a planner spots a wrong unit or an hour's shift. */
const view = computed((): { curve: Omit<Curve, 'edges'>; facts: Record<string, string> } => {
  const { day, site } = props
  const inMw = (mwh: number[]): number[] => mwh.map((value) => value / delivery.value.stepHours)
  const extreme = (values: number[], pick: (...all: number[]) => number, text: (value: number) => string): string =>
    `${text(pick(...values))} at ${edges.value[values.indexOf(pick(...values))]}`
  const highest = (mwh: number[]): string => extreme(inMw(mwh), Math.max, (mw) => formatAmount(mw, 'MW'))
  if (day.kind === 'prices' || day.kind === 'intraday-prices') {
    const [{ values }, unit] = [day, `${site.currency}/MWh`]
    const facts = {
      Mean: `${formatPrice(mean(values))} ${unit}`,
      Lowest: extreme(values, Math.min, formatPrice),
      Highest: extreme(values, Math.max, formatPrice),
    }
    return { curve: { name: 'Price', values, unit, colour: 'price' }, facts }
  }
  if (day.kind === 'cleared') {
    const { mwh, prices } = day.values
    const cost = prices
      ? formatMoney(sum(mwh.map((bought, t) => bought * (prices[t] ?? 0))), site.currency)
      : 'No prices in the file'
    const facts = { Cleared: formatAmount(sum(mwh), 'MWh'), Highest: highest(mwh), Cost: cost }
    return { curve: { name: 'Cleared', values: inMw(mwh), unit: 'MW', colour: 'dayAhead' }, facts }
  }
  const { value, p10, p90 } =
    day.kind === 'forecast' ? day.values : { value: day.values, p10: undefined, p90: undefined }
  const energy =
    value.length < delivery.value.steps.length ? `Sun until ${edges.value[value.length]}` : 'Sun in the day'
  return {
    curve: {
      name: 'Sun',
      values: inMw(value),
      band: p10 && p90 && { low: inMw(p10), high: inMw(p90) },
      unit: 'MW',
      colour: 'solar',
    },
    facts: {
      [energy]: formatAmount(sum(value), 'MWh'),
      Highest: highest(value),
      "The site's peak": formatAmount(site.pv?.peakMw ?? 0, 'MWp'),
    },
  }
})
const figures = computed(() =>
  Object.entries({ Day: formatDate(props.day.date), ...view.value.facts }).map(([label, value]) => ({ label, value })),
)
const config = computed(() => previewChart({ ...view.value.curve, edges: edges.value.map((edge) => edge.slice(0, 5)) }))
</script>

<template>
  <FigureRow :figures />
  <ChartView :config :height="230" :label="`${view.curve.name} in ${view.curve.unit}, in ${site.timeZone} time`" />
</template>
