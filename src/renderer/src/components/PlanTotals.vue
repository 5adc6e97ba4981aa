<script setup lang="ts">
import { computed } from 'vue'
import { clearBids } from '../../../core/market/bids'
import { buyingOf } from '../../../core/market/terms'
import type { Step } from '../../../core/model/schedule'
import { netCosts, pairedInterval } from '../../../core/statistics'
import { sum } from '../../../core/numbers'
import { orderPrices, type StoredPlan } from '../../../workflow/order'
import { plannedMwh } from '../../../workflow/record'
import { formatAmount, formatMoney, formatPercent } from '../lib/format'
import StatTile from './StatTile.vue'

const props = defineProps<{ plan: StoredPlan }>()
const shown = computed(() => props.plan.edited ?? props.plan.result)
const money = (value: number): string => formatMoney(value, props.plan.input.site.currency)

/** Changed bids keep the schedule, and have a cost of their own. */
const judged = computed(() => props.plan.editedBids ?? shown.value)
const mwh = (of: (step: Step) => number): number => sum(shown.value.steps.map(of))

const certain = computed(() => judged.value.expected.days === 1)
const range = computed(() => {
  const { p10, p90, days, coversPrices } = judged.value.expected
  const prices = coversPrices
    ? ', over prices and sun'
    : props.plan.input.estimated?.prices
      ? ', at the forecast prices'
      : ''
  // So few days show far too narrow a range.
  const spread = days < 8 ? `roughly, from ${days} sampled days` : `8 days in 10: ${money(p10)} to ${money(p90)}`
  return (certain.value ? 'with no uncertain sun' : spread) + prices
})

const ahead = computed(() => {
  const { input, editedBids } = props.plan
  const prices = orderPrices(props.plan)
  const order = editedBids ? clearBids(editedBids.bids, prices, input.site.stepMinutes / 60) : plannedMwh(shown.value)
  const [blocks, sold] = [mwh((step) => step.contractMwh ?? 0), -sum(order.map((each) => Math.min(0, each)))]
  const paid = sum(prices.map((price, t) => price * order[t]))
  const beside = blocks ? `, beside ${formatAmount(blocks, 'MWh')} of blocks` : ''
  return {
    label:
      buyingOf(input.site) === 'auction' && !props.plan.placed
        ? 'Expected to clear'
        : buyingOf(input.site) === 'metered'
          ? 'Expected draw'
          : 'Bought ahead',
    value: formatAmount(sum(order), 'MWh'),
    note: `for ${money(paid)}${beside}${sold > 1e-6 ? `; net of ${formatAmount(sold, 'MWh')} sold back` : ''}`,
  }
})

const saving = computed(() => {
  const { result, edited, editedBids, week } = props.plan
  const { savingOnPriceBlind } = result
  if (!savingOnPriceBlind) return { value: '–', note: 'Not worked out for this plan' }
  const [changed, planned] = [editedBids ?? edited, editedBids?.planned ?? result]
  const mean = savingOnPriceBlind.mean - (changed ? pairedInterval(netCosts(changed), netCosts(planned)).mean : 0)
  const otherwise = judged.value.expectedCost + mean
  const share = !week && otherwise > 0 && Math.abs(mean) < otherwise ? `${formatPercent(mean / otherwise, 1)} ` : ''
  const subject = week ? 'a day over the days planned, ' : share
  return { value: money(mean), note: `${subject}against running without regard to price, on the same contract` }
})
</script>

<template>
  <div class="columns">
    <StatTile
      :label="judged.expectedCost < 0 ? 'Expected cost (you are paid)' : 'Expected cost'"
      :value="money(judged.expectedCost)"
      :note="range"
    />
    <StatTile v-bind="ahead" />
    <StatTile
      label="Left for intraday"
      :value="
        formatAmount(
          mwh((step) => step.intradayMwh),
          'MWh',
        )
      "
      :note="certain ? undefined : 'on the mean sun; more if it is duller'"
    />
    <StatTile label="Saving" v-bind="saving" />
  </div>
</template>
