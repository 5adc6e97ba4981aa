<script setup lang="ts">
import { computed } from 'vue'
import { formatNumber } from '../../lib/format'
import type { CompareRun } from './comparing'
import CompareRow from './CompareRow.vue'
import CostCells from './CostCells.vue'
import { labelOf } from './labels'

const props = defineProps<{ run: CompareRun; running: boolean }>()
const comparison = computed(() => props.run.comparison)
const currency = computed(() => props.run.request.day.site.currency)
const decimals = computed(() =>
  comparison.value.rows.some((row) => Math.abs(row.figures?.cost.mean ?? 0) >= 1000) ? 0 : 2,
)
const heads = computed(() => [
  ['Expected cost', `${currency.value}, ± 95% interval`],
  ['Against the best', `${currency.value}, on the same days`],
  ['Worst tenth', currency.value],
  ['Paid ahead', currency.value],
  ['Regret', 'over foresight'],
  ['Above the bound', 'most left to gain'],
  ['Time', 'plan, each day'],
])
</script>

<template>
  <div class="wide">
    <table class="table" aria-label="Comparison">
      <thead>
        <tr>
          <th scope="col">Strategy + controller</th>
          <th v-for="[title, note] in heads" :key="title" scope="col" class="number">
            <span class="title">{{ title }}</span> {{ note }}
          </th>
          <td />
        </tr>
      </thead>
      <tbody>
        <CompareRow v-for="row in comparison.rows" :key="labelOf(row)" :row :run :running :decimals />
        <tr v-if="comparison.foresight" class="muted">
          <th scope="row">Foresight <span class="small">(the sun known beforehand)</span></th>
          <CostCells :figures="comparison.foresight" :decimals />
          <td colspan="4" />
        </tr>
      </tbody>
    </table>
  </div>
  <p class="muted small">
    All run on the same
    {{
      comparison.days === 1
        ? 'day, as the sun is certain'
        : `${formatNumber(comparison.days)} sampled days with ${comparison.errors} errors, which no strategy saw while planning`
    }}.
    <template v-if="comparison.lowerBound !== undefined">
      Lower bound on the expected {{ comparison.steered ? 'objective' : 'cost' }}:
      {{ formatNumber(comparison.lowerBound, decimals) }} {{ currency }}.
    </template>
    <template v-if="comparison.steered"
      >The ranking, regret and bound count penalties and the battery's end value; the costs do not.
    </template>
    <template v-if="comparison.caution">The strategies that can be cautious planned with your caution. </template>
    <RouterLink to="/help?topic=judging-a-plan">What the terms mean</RouterLink>
  </p>
</template>

<style scoped>
.wide {
  overflow-x: auto;
}

.table thead th {
  font-weight: 400;
  vertical-align: top;
}

.title {
  display: block;
}

.title,
.table thead th:first-child {
  color: var(--text);
  font-weight: 560;
}
</style>
