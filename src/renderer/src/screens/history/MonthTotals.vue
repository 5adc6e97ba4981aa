<script setup lang="ts">
import { computed } from 'vue'
import type { HistoryDays, Settlement } from '../../../../contract/history-month'
import { sum } from '../../../../core/numbers'
import FactList from '../../components/FactList.vue'
import { formatAmount, formatCount, formatMoney } from '../../lib/format'
import { settledIn } from './month-tables'

const props = defineProps<{ days: HistoryDays; currency: string }>()
const sun = computed(() => Object.values(props.days).flatMap(({ actualMwh }) => (actualMwh ? [sum(actualMwh)] : [])))
const settled = computed(() => Object.values(props.days).flatMap((day) => settledIn(props.currency, day) ?? []))

function total(of: (day: Settlement) => number): string {
  const amounts = settled.value.map(of).filter((amount) => !Number.isNaN(amount))
  return amounts.length ? formatMoney(sum(amounts), props.currency) : '–'
}

const partly = computed(() => {
  const compared = settled.value.filter((day) => day.priceBlindCost !== undefined).length
  return compared && compared < settled.value.length ? `, on ${formatCount(compared, 'day')}` : ''
})

const facts = computed(() => [
  {
    label: `Real sun, ${formatCount(sun.value.length, 'day')} measured`,
    value: sun.value.length ? formatAmount(sum(sun.value), 'MWh') : '–',
  },
  {
    label: `Settled cost, ${formatCount(settled.value.length, 'day')} run in Sunmill`,
    value: total((day) => day.cost),
  },
  {
    label: `Saved against running without regard to price${partly.value}`,
    value: total((day) => (day.priceBlindCost ?? NaN) - day.cost),
  },
  { label: 'Cost of not knowing the sun and the events', value: total((day) => day.cost - (day.foresightCost ?? NaN)) },
])
</script>

<template>
  <div class="totals" role="group" aria-label="The month in all"><FactList :facts /></div>
</template>

<style scoped>
.totals {
  padding: 6px 6px 0;
  border-top: 1px solid var(--line);
}
</style>
