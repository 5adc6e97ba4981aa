<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import type { HistoryDay, Settlement } from '../../../../contract/history-month'
import { sum } from '../../../../core/numbers'
import type { Site } from '../../../../core/site/schema'
import FigureRow, { type Figure } from '../../components/FigureRow.vue'
import PanelCard from '../../components/PanelCard.vue'
import { formatAmount, formatDate, formatMoney, formatMoneyChange } from '../../lib/format'
import { useDay } from '../../stores/day'
import DayTimeline from '../../timeline/DayTimeline.vue'
import MeasuredDay from './MeasuredDay.vue'
import { COSTS } from './month-tables'
import { loadRanDay } from './ran-day'

const props = defineProps<{ siteId: string; site: Site; date: string; day?: HistoryDay }>()
const router = useRouter()
const loaded = computedAsync(() => props.day?.settlement && loadRanDay(props.siteId, props.date))
const ran = computed(() => (loaded.value?.input.date === props.date ? loaded.value : undefined))

const costsOf = (settlement: Settlement): Figure[] =>
  // Buying nothing ahead only restates the intraday markup, so it stands in where the fair yardstick is missing.
  COSTS.filter(
    ([key]) =>
      key !== (settlement.priceBlindCost === undefined && !settlement.pending ? 'priceBlindCost' : 'nothingAheadCost'),
  ).map(([key, label]) => {
    const { [key]: amount, cost, currency } = settlement
    if (amount === undefined)
      return { label, value: key === 'plannedCost' ? 'Not recorded' : 'Being worked out…', missing: true }
    return {
      label,
      value: formatMoney(amount, currency),
      note: key === 'cost' ? undefined : `Settled: ${formatMoneyChange(cost - amount, currency)}`,
    }
  })

const facts = computed(() => {
  const { actualMwh, forecast, settlement } = props.day ?? {}
  const mwh = (value: number): string => formatAmount(value, 'MWh')
  return [
    settlement?.estimated &&
      'This cost is an estimate: steps without a measurement are assumed to have followed the plan.',
    actualMwh &&
      `The sun gave ${mwh(sum(actualMwh))}${forecast ? `, against a forecast of ${mwh(sum(forecast.value))}` : ''}.`,
    props.day?.madeUp && 'Both are made up.',
    props.day?.madeUpPrices && 'Its prices are made up.',
    settlement && `${mwh(settlement.aheadMwh)} was bought ahead and ${mwh(settlement.intradayMwh)} intraday.`,
    settlement?.priceBlindCost !== undefined &&
      'The last cost is that of the same plant on the same contract, with the same goods made evenly through its working hours.',
    settlement && !actualMwh && 'The sun was mostly assumed, so nothing is learnt from this day.',
    settlement &&
      (settlement.foresightCost ?? -Infinity) > settlement.cost + 0.005 &&
      'Knowing the sun looks dearer: these costs take nothing off for charge left at midnight, and add nothing for unmet demand.',
    ran.value?.input.events?.length && 'The costs to compare with know the day’s events beforehand.',
    !settlement && (props.day ? 'It was not run in Sunmill.' : 'Nothing is known of this day.'),
  ].filter(Boolean)
})

async function openAt(path: string): Promise<void> {
  await useDay().open(props.date)
  await router.push(path)
}
</script>

<template>
  <div class="stack">
    <PanelCard :title="formatDate(date, 'long')">
      <template v-if="ran" #actions>
        <button type="button" class="button small" @click="openAt('/purchases')">Open the order</button>
        <button type="button" class="button small" @click="openAt('/intraday')">Correct it</button>
      </template>
      <FigureRow v-if="day?.settlement" :figures="costsOf(day.settlement)" />
      <p class="muted small">{{ facts.join(' ') }}</p>
    </PanelCard>
    <DayTimeline v-if="ran" v-bind="ran" :now="ran.result.steps.length" />
    <MeasuredDay v-else-if="day?.actualMwh ?? day?.prices" :site :date :day />
  </div>
</template>
