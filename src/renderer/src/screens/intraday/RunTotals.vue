<script setup lang="ts">
import { computed } from 'vue'
import { meanCurve } from '../../../../core/forecast/forecast'
import { sum } from '../../../../core/numbers'
import { shownPlan } from '../../../../workflow/record'
import StatTile from '../../components/StatTile.vue'
import { formatAmount, formatMoney, formatMoneyChange } from '../../lib/format'
import type { RunView } from './run-view'

const props = defineProps<RunView>()

const tiles = computed(() => {
  const { record, input, state } = props
  const { steps, cost } = state.result
  const [past, rest] = [steps.slice(0, state.now), steps.slice(state.now)]
  const planned = record.order?.expectedCost ?? shownPlan(record)?.expectedCost ?? cost
  const forecastMwh = sum(meanCurve(record.forecast?.outcomes ?? []).slice(0, state.now))
  const assumedMwh = sum(state.assumed.map((t) => past[t]?.pvMwh ?? 0))
  const soFar = rest.length ? ' so far' : ''
  return [
    {
      label: rest.length ? 'The day is heading for' : 'The day cost',
      value: formatMoney(cost, input.site.currency),
      note: `${formatMoneyChange(cost - planned, input.site.currency)} against the expected cost`,
    },
    record.forecast && {
      label: `Sun${soFar}`,
      value: formatAmount(sum(past.map((step) => step.pvMwh)), 'MWh'),
      note: assumedMwh
        ? `${formatAmount(assumedMwh, 'MWh')} of it is assumed`
        : `${formatAmount(forecastMwh, 'MWh')} was expected`,
    },
    {
      label: `Bought intraday${soFar}`,
      value: formatAmount(sum(past.map((step) => step.intradayMwh)), 'MWh'),
      note: rest.length
        ? `${formatAmount(sum(rest.map((step) => step.intradayMwh)), 'MWh')} more expected`
        : `beside ${formatAmount(sum(steps.map((step) => step.dayAheadMwh)), 'MWh')} ahead`,
    },
  ].filter((tile) => !!tile)
})
</script>

<template>
  <div class="columns totals"><StatTile v-for="(tile, k) in tiles" :key="k" v-bind="tile" /></div>
</template>

<style scoped>
.totals {
  --column: 140px;
}
</style>
