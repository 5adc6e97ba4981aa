<script setup lang="ts">
import { computed } from 'vue'
import type { ManyDays, MeasuredDay, ReadSite } from '../../../contract/reading'
import { mean, sum } from '../../../core/numbers'
import ChartView from '../charts/ChartView.vue'
import FigureRow from '../components/FigureRow.vue'
import { formatDate, formatNumber } from '../lib/format'
import { previewChart } from './preview-chart'

/** Plain series are prices, or with `load` a load in MW. */
const props = defineProps<{ history: ManyDays<MeasuredDay | number[]>; site: ReadSite; load?: boolean }>()
const MOST_LISTED = 50

const priced = computed(() => Array.isArray(props.history.days[0].value))

const figures = computed(() => {
  const { days } = props.history
  const forecasts = days.filter(({ value }) => 'forecast' in value && value.forecast).length
  return [
    { label: 'Days', value: formatNumber(days.length) },
    { label: 'From', value: formatDate(days[0].date) },
    { label: 'To', value: formatDate(days[days.length - 1].date) },
    ...(priced.value ? [] : [{ label: 'With a forecast', value: formatNumber(forecasts) }]),
  ]
})

const config = computed(() => {
  const { days } = props.history
  return previewChart({
    edges: [...days.map(({ date }) => formatDate(date, 'plain')), ''],
    values: days.map(({ value }) => (Array.isArray(value) ? mean(value) : sum(value.actualMwh))),
    ...(props.load
      ? { name: 'Mean load', unit: 'MW', colour: 'dayAhead' }
      : priced.value
        ? { name: 'Mean price', unit: `${props.site.currency}/MWh`, colour: 'price' }
        : { name: 'Sun', unit: 'MWh a day', colour: 'solar' }),
  })
})
</script>

<template>
  <FigureRow :figures />
  <ChartView
    :config
    :height="200"
    :label="priced ? `The mean ${load ? 'load' : 'price'} of each day` : 'The sun of each day'"
  />
  <details v-if="history.skipped.length">
    <summary>
      {{ history.skipped.length === 1 ? '1 day is' : `${formatNumber(history.skipped.length)} days are` }} left out
    </summary>
    <ul class="muted small">
      <li v-for="{ date, reason } in history.skipped.slice(0, MOST_LISTED)" :key="date">{{ reason }}</li>
      <li v-if="history.skipped.length > MOST_LISTED">
        And {{ formatNumber(history.skipped.length - MOST_LISTED) }} more.
      </li>
    </ul>
  </details>
</template>
