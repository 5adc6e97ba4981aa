<script setup lang="ts">
import { computed } from 'vue'
import { COST_PARTS } from '../../../contract/cost-parts'
import type { CostBreakdown, DayResult } from '../../../core/model/schedule'
import { nameIn } from '../../../core/site/names'
import type { Plant } from '../../../core/site/schema'
import { unitOf } from '../day/products'
import { formatAmount, formatMoney, formatPercent } from '../lib/format'
import AdvancedPart from './AdvancedPart.vue'
import FactList from './FactList.vue'
import PanelCard from './PanelCard.vue'

const props = defineProps<{ site: Plant; result: DayResult; hint?: string }>()
const money = (value: number): string => formatMoney(value, props.site.currency)

// Cents in all the parts or in none, so that they line up.
const amount = (value: number): string =>
  formatMoney(value, props.site.currency, Math.abs(props.result.cost) < 1000 ? 2 : 0)

const sellsBack = computed(() => props.result.steps.some((step) => step.dayAheadMwh < -1e-6))
const labelOf = (part: keyof CostBreakdown): string =>
  part === 'dayAhead' && sellsBack.value ? 'Day-ahead, less blocks sold back' : COST_PARTS[part]

const parts = computed(() =>
  (Object.keys(COST_PARTS) as (keyof CostBreakdown)[])
    .filter((part, k) => k < 2 || Math.abs(props.result.breakdown[part] ?? 0) >= 0.005)
    .map((part) => ({ label: labelOf(part), value: amount(props.result.breakdown[part] ?? 0) })),
)
const facts = computed(() => {
  const { solarUsedShare, co2Tonnes, endValue } = props.result
  return [
    solarUsedShare !== null && { label: 'Solar energy used', value: formatPercent(solarUsedShare) },
    props.site.grid?.co2KgPerMwh !== undefined && { label: 'CO₂ of imports', value: formatAmount(co2Tonnes, 't') },
    endValue >= 0.005 && { label: 'Worth left in the battery', value: money(endValue) },
  ]
})
const perUnit = computed(() =>
  props.result.made.flatMap(({ product, energyCostPerUnit: cost }) =>
    cost === null
      ? []
      : { label: nameIn(props.site.products, product), value: `${money(cost)}/${unitOf(props.site, product)}` },
  ),
)
</script>

<template>
  <PanelCard title="Cost breakdown" :hint>
    <FactList :facts="[...parts, { label: 'Total', value: amount(result.cost), total: true }]" />
    <FactList :facts />
    <div v-if="perUnit.length">
      <h3>Energy cost per unit made</h3>
      <FactList :facts="perUnit" />
    </div>
    <AdvancedPart v-if="result.penalty >= 0.005">
      <FactList :facts="[{ label: 'Penalties (steer the plan, not paid)', value: money(result.penalty) }]" />
    </AdvancedPart>
  </PanelCard>
</template>
