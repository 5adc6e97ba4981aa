<script setup lang="ts">
import { computed } from 'vue'
import { withinNoise } from '../../../../core/statistics'
import type { Site } from '../../../../core/site/schema'
import type { Candidate, Plan } from '../../../../core/plan/plan'
import AdvancedPart from '../../components/AdvancedPart.vue'
import CautionEffect from '../../components/CautionEffect.vue'
import FactList from '../../components/FactList.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import PanelCard from '../../components/PanelCard.vue'
import { orderWord } from '../../day/bid-words'
import { formatCount, formatMoney, formatMoneyChange, formatPercent } from '../../lib/format'
import { CONTROLLER_TEXT, STOPPED_EARLY, STRATEGY_TEXT } from '../../lib/methods'
import LeftoverNote from './LeftoverNote.vue'

const props = defineProps<{ plan: Plan; site: Site; pricesForecast?: boolean }>()
const money = (value: number): string => formatMoney(value, props.site.currency)

const sampling = computed(() => {
  const { days, high, mean, coversPrices } = props.plan.expected
  const of = coversPrices ? ' of prices and sun' : ''
  return `The expected cost is the mean of ${formatCount(days, 'sampled day')}${of}, give or take ${money(high - mean)}.`
})

const method = computed(() => {
  const { strategy, expected, penalty } = props.plan
  const { controller } = expected
  return [
    { label: 'Method', value: STRATEGY_TEXT[strategy].method },
    {
      label: 'Sampled days run by',
      value: controller === 'kept schedule' ? 'This schedule' : CONTROLLER_TEXT[controller].method,
    },
    penalty >= 0.005 && { label: 'Penalties (steer the plan, not paid)', value: money(penalty) },
  ]
})

const boundHolds = computed(() =>
  props.pricesForecast
    ? 'It holds only if prices come as forecast. At other prices a day can cost less.'
    : 'It holds at these prices, for the sun of this forecast.',
)

const bound = computed(() => {
  const { lowerBound, boundOn = 'expected cost', expected, expectedCost } = props.plan
  if (lowerBound === undefined) return undefined
  if (boundOn === 'cautious objective')
    return {
      label: 'Bound on the cautious objective',
      value: money(lowerBound),
      text: 'It weighs bad days extra, so it says nothing of the average cost.',
    }
  const [subject, reached] = boundOn === 'expected cost' ? ['cost', expectedCost] : ['objective', expected.objective]
  const gap =
    !expected.coversPrices && reached > lowerBound && lowerBound > 0
      ? ` This plan is ${formatPercent(reached / lowerBound - 1, 1)} above it on the sampled days.`
      : ''
  const weak = props.plan.boundIsWeak
    ? ' The bound lets runs and changeovers be divided, so the best plan may cost much more than it.'
    : ''
  const parts = subject === 'cost' ? '' : ' The objective is the cost plus penalties, less what is left in the battery.'
  return {
    label: subject === 'cost' ? 'Lower bound' : 'Bound on the objective',
    value: money(lowerBound),
    text: `No way of running the day averages less.${gap}${weak}${parts}`,
  }
})

const verdict = ({ chosen, extraCost }: Candidate): string =>
  chosen ? 'chosen' : withinNoise(extraCost) ? 'about the same' : formatMoneyChange(extraCost.mean, props.site.currency)
</script>

<template>
  <PanelCard :title="orderWord(site) === 'bids' ? 'Why these bids' : `Why this ${orderWord(site)}`">
    <p>
      <strong>{{ STRATEGY_TEXT[plan.strategy].purpose }}.</strong> {{ STRATEGY_TEXT[plan.strategy].detail }}
    </p>
    <p v-if="plan.why === STOPPED_EARLY">{{ plan.why }}</p>
    <p v-if="plan.steadiness">{{ plan.steadiness }}</p>
    <LeftoverNote :plan :site />
    <NoticeBox v-if="plan.notes" tone="warning" title="Part of the work was left out.">{{
      plan.notes.join(' ')
    }}</NoticeBox>
    <div>
      <h3>Risk</h3>
      <FactList :facts="[{ label: 'Worst tenth of days', value: money(plan.expected.worstTenth) }]" />
      <CautionEffect v-if="plan.cautionEffect" :effect="plan.cautionEffect" :currency="site.currency" />
      <p class="muted small">{{ sampling }}</p>
    </div>
    <RouterLink to="/compare">Compare with other strategies</RouterLink>
    <AdvancedPart>
      <FactList :facts="method" />
      <p v-if="plan.why && plan.why !== STOPPED_EARLY" class="muted small">{{ plan.why }}</p>
      <div v-if="plan.candidates && plan.candidates.length > 1">
        <h3>Orders that were tried</h3>
        <FactList :facts="plan.candidates.map((candidate) => ({ label: candidate.name, value: verdict(candidate) }))" />
      </div>
      <div v-if="bound">
        <h3>How much better it could be</h3>
        <FactList :facts="[bound]" />
        <p class="muted small">{{ bound.text }} {{ boundHolds }}</p>
      </div>
    </AdvancedPart>
  </PanelCard>
</template>
