<script setup lang="ts">
import { computed } from 'vue'
import { withinNoise } from '../../../../core/statistics'
import type { Site } from '../../../../core/site/schema'
import type { Candidate, Plan } from '../../../../core/plan/plan'
import CautionEffect from '../../components/CautionEffect.vue'
import FactList from '../../components/FactList.vue'
import PanelCard from '../../components/PanelCard.vue'
import { formatMoney, formatMoneyChange, formatNumber, formatPercent } from '../../lib/format'
import { CONTROLLER_TEXT, methodLabel, STRATEGY_TEXT } from '../../lib/methods'
import LeftoverNote from './LeftoverNote.vue'

const props = defineProps<{ plan: Plan; site: Site }>()
const money = (value: number): string => formatMoney(value, props.site.currency)

const sampling = computed(() => {
  const { days, controller, high, mean } = props.plan.expected
  const how =
    controller === 'kept schedule'
      ? 'keeping the machines to this schedule'
      : `under the ${CONTROLLER_TEXT[controller].method} controller`
  return `The expected cost is the mean of ${formatNumber(days)} sampled ${days === 1 ? 'day' : 'days'}, ${how}, give or take ${money(high - mean)}.`
})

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
    reached > lowerBound && lowerBound > 0
      ? ` This plan is ${formatPercent(reached / lowerBound - 1, 1)} above it on the sampled days.`
      : ''
  const parts = subject === 'cost' ? '' : ' The objective is the cost plus penalties, less what is left in the battery.'
  return {
    label: subject === 'cost' ? 'Lower bound' : 'Bound on the objective',
    value: money(lowerBound),
    text: `No way of running the day averages less.${gap}${parts}`,
  }
})

const verdict = ({ chosen, extraCost }: Candidate): string =>
  chosen ? 'chosen' : withinNoise(extraCost) ? 'about the same' : formatMoneyChange(extraCost.mean, props.site.currency)
</script>

<template>
  <PanelCard title="Why this order">
    <p>
      <strong>{{ methodLabel(STRATEGY_TEXT[plan.strategy]) }}</strong>
    </p>
    <p>{{ plan.why ?? STRATEGY_TEXT[plan.strategy].detail }}</p>
    <LeftoverNote :plan :site />
    <div v-if="plan.candidates?.length">
      <h3>Orders that were tried</h3>
      <FactList :facts="plan.candidates.map((candidate) => ({ label: candidate.name, value: verdict(candidate) }))" />
    </div>
    <div>
      <h3>Risk</h3>
      <FactList :facts="[{ label: 'Worst tenth of days', value: money(plan.expected.worstTenth) }]" />
      <CautionEffect v-if="plan.cautionEffect" :effect="plan.cautionEffect" :currency="site.currency" />
      <p class="muted small">{{ sampling }}</p>
    </div>
    <div v-if="bound">
      <h3>How much better it could be</h3>
      <FactList :facts="[bound]" />
      <p class="muted small">{{ bound.text }}</p>
    </div>
    <RouterLink to="/compare">Compare with other strategies</RouterLink>
  </PanelCard>
</template>
