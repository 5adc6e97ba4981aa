<script setup lang="ts">
import type { BacktestDay, StrategySummary } from '../../../../core/studies/backtest/summary'
import { withinNoise, type Interval } from '../../../../core/statistics'
import type { StrategyName } from '../../../../core/methods'
import { sum } from '../../../../core/numbers'
import { formatCount, formatMoney, formatPercent } from '../../lib/format'
import { STRATEGY_TEXT } from '../../lib/methods'

/** `against` are the strategies that each row is paired with. One day gives no interval. */
const props = defineProps<{
  summary: StrategySummary[]
  against: StrategyName[]
  days: BacktestDay[]
  currency: string
}>()
const money = (value: number): string => formatMoney(value, props.currency)
const spanOf = ({ low, high }: Interval, format: (value: number) => string): string =>
  props.days.length > 1 ? `${format(low)} to ${format(high)}` : ''
</script>

<template>
  <table class="table" aria-label="Strategies on the past days">
    <thead>
      <tr>
        <th scope="col">Strategy</th>
        <th scope="col" class="number">Total cost</th>
        <th scope="col">Regret</th>
        <template v-for="other in against" :key="other">
          <th scope="col">Daily saving against {{ STRATEGY_TEXT[other].name }}</th>
        </template>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ strategy, totalCost, regret, savingPerDay, shortDays } in summary" :key="strategy">
        <th scope="row">
          {{ STRATEGY_TEXT[strategy].name }}
          <span v-if="shortDays" class="badge tone-warning">short on {{ formatCount(shortDays, 'day') }}</span>
        </th>
        <td class="number">{{ money(totalCost) }}</td>
        <td>
          {{ formatPercent(regret.mean, 1) }}
          <span class="muted small">{{ spanOf(regret, (share) => formatPercent(share, 1)) }}</span>
        </td>
        <template v-for="other in against" :key="other">
          <td v-if="savingPerDay[other]">
            {{ money(savingPerDay[other].mean) }}
            <span class="muted small"
              >{{ spanOf(savingPerDay[other], money)
              }}{{ days.length > 1 && withinNoise(savingPerDay[other]) ? ', within the noise' : '' }}</span
            >
          </td>
          <td v-else class="muted">–</td>
        </template>
      </tr>
      <tr class="muted">
        <th scope="row">With the sun known <span class="small">(one day at a time)</span></th>
        <td class="number">{{ money(sum(days.map((day) => day.foresight))) }}</td>
        <td :colspan="1 + against.length" />
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table .number {
  padding-right: 32px;
}

td span {
  margin-left: 4px;
}
</style>
