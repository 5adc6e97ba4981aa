<script setup lang="ts">
import { computed } from 'vue'
import { netCosts, pairedInterval, withinNoise } from '../../../core/statistics'
import { sum } from '../../../core/numbers'
import { orderPrices, type StoredPlan } from '../../../workflow/order'
import { plannedMwh } from '../../../workflow/record'
import { formatAmount, formatMoney, formatPercent } from '../lib/format'
import StatTile from './StatTile.vue'

const props = defineProps<{ plan: StoredPlan }>()
const shown = computed(() => props.plan.edited ?? props.plan.result)
const money = (value: number): string => formatMoney(value, props.plan.input.site.currency)

const certain = computed(() => shown.value.expected.days === 1)
const range = computed(() => {
  const { p10, p90 } = shown.value.expected
  return certain.value ? 'with no uncertain sun' : `8 days in 10: ${money(p10)} to ${money(p90)}`
})
const paid = computed(() => sum(orderPrices(props.plan).map((price, t) => price * shown.value.steps[t].dayAheadMwh)))
const saving = computed(() => {
  const { result, edited } = props.plan
  if (!result.saving)
    return {
      value: '–',
      note: result.strategy === 'none' ? 'This plan buys nothing ahead' : 'Not worked out for this plan',
    }
  const mean = result.saving.mean - (edited ? pairedInterval(netCosts(edited), netCosts(result)).mean : 0)
  const otherwise = shown.value.expectedCost + mean
  const share = otherwise > 0 && Math.abs(mean) < otherwise ? `${formatPercent(mean / otherwise, 1)} ` : ''
  return {
    value: money(mean),
    note: `${share}against buying nothing ahead${!edited && withinNoise(result.saving) ? ', within the noise' : ''}`,
  }
})
</script>

<template>
  <div class="columns">
    <StatTile
      :label="shown.expectedCost < 0 ? 'Expected cost (you are paid)' : 'Expected cost'"
      :value="money(shown.expectedCost)"
      :note="range"
    />
    <StatTile label="Bought ahead" :value="formatAmount(sum(plannedMwh(shown)), 'MWh')" :note="`for ${money(paid)}`" />
    <StatTile
      label="Left for intraday"
      :value="formatAmount(sum(shown.steps.map((step) => step.intradayMwh)), 'MWh')"
      :note="certain ? undefined : 'on the mean sun; more if it is duller'"
    />
    <StatTile label="Saving" v-bind="saving" />
  </div>
</template>
