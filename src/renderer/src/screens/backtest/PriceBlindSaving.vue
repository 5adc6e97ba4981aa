<script setup lang="ts">
import { computed } from 'vue'
import type { StrategyName } from '../../../../core/methods'
import { mean } from '../../../../core/numbers'
import { pairedInterval, withinNoise } from '../../../../core/statistics'
import type { BacktestDay } from '../../../../core/studies/backtest/summary'
import NoticeBox from '../../components/NoticeBox.vue'
import { formatMoney, formatPercent } from '../../lib/format'
import { STRATEGY_TEXT } from '../../lib/methods'

/** Shows nothing until all days have run: only then is it known what the plant made. */
const props = defineProps<{ days: BacktestDay[]; strategy: StrategyName; currency: string }>()

const saving = computed(() => {
  const { days, strategy, currency } = props
  const blind = days.flatMap(({ priceBlind }) => priceBlind ?? [])
  if (blind.length < days.length) return undefined
  const interval = pairedInterval(
    blind,
    days.map(({ costs }) => costs[strategy] ?? NaN),
  )
  const money = (value: number): string => formatMoney(value, currency)
  const share =
    mean(blind) > Math.abs(interval.mean) ? ` (${formatPercent(Math.abs(interval.mean) / mean(blind), 1)})` : ''
  return {
    good: interval.mean > 0 && !withinNoise(interval),
    title: `“${STRATEGY_TEXT[strategy].purpose}” ${interval.mean < 0 ? 'cost' : 'saved'} ${money(Math.abs(interval.mean))} a day${share} against running without regard to price.`,
    range: days.length > 1 ? `The saving's 95% interval is ${money(interval.low)} to ${money(interval.high)}.` : '',
  }
})
</script>

<template>
  <NoticeBox v-if="saving" :tone="saving.good ? 'good' : 'info'" :title="saving.title">
    That plant makes the same goods evenly through its working hours, on the same contract. {{ saving.range }}
  </NoticeBox>
</template>
