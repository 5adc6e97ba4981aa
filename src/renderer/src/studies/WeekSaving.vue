<script setup lang="ts">
import { computed } from 'vue'
import type { Documents } from '../../../contract/documents'
import { pairedInterval, withinNoise } from '../../../core/statistics'
import { costsOf } from '../../../core/studies/backtest/summary'
import NoticeBox from '../components/NoticeBox.vue'
import { formatCount, formatMoney } from '../lib/format'

/** What looking ahead saved in a backtest, also one that is not finished. */
const props = defineProps<{ backtest: Documents['backtest'] }>()

const saving = computed(() => {
  const { days, choices, site } = props.backtest
  if (days.length < 2 || !days.every(({ dayByDay }) => dayByDay)) return undefined
  const [strategy] = choices.strategies
  const interval = pairedInterval(costsOf(days, 'dayByDay'), costsOf(days, strategy))
  const money = (value: number): string => formatMoney(value, site.currency)
  const short = [days.filter((day) => day.dayByDay?.short), days.filter((day) => day.short?.includes(strategy))]
  const sure = !withinNoise(interval)
  return {
    good: sure && interval.mean > 0,
    title: `Looking ${choices.days} days ahead ${interval.mean < 0 ? 'cost' : 'saved'} ${money(Math.abs(interval.mean))} a day against day by day.`,
    text: [
      `That is over a backtest of ${formatCount(days.length, 'day')}, with what is left in store counted.`,
      `The saving's 95% interval is ${money(interval.low)} to ${money(interval.high)}${sure ? '' : ', so other days might reverse it'}.`,
      short.some(({ length }) => length) &&
        `Deliveries were missed on ${formatCount(short[0].length, 'day')} day by day and on ${short[1].length} looking ahead, and what is not made costs no power.`,
    ]
      .filter(Boolean)
      .join(' '),
  }
})
</script>

<template>
  <NoticeBox v-if="saving" :tone="saving.good ? 'good' : 'info'" :title="saving.title">{{ saving.text }}</NoticeBox>
</template>
