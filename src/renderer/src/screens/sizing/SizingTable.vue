<script setup lang="ts">
import { computed } from 'vue'
import type { SizePoint, Sizing } from '../../../../core/studies/sizing/sizing'
import { paybackOf, type InvestmentCosts } from '../../../../core/studies/sizing/payback'
import { withinNoise } from '../../../../core/statistics'
import { formatAmount, formatCount, formatMoney, formatNumber } from '../../lib/format'

const props = defineProps<{ points: SizePoint[]; today: Sizing['today']; costs: InvestmentCosts; currency: string }>()
const money = (value: number): string => formatMoney(value, props.currency)
const rows = computed(() =>
  props.points.map((point) => ({
    ...point,
    payback: paybackOf(point, props.today, props.costs),
    isToday: point.solarMw === props.today.solarMw && point.batteryMwh === props.today.batteryMwh,
  })),
)
</script>

<template>
  <table class="table" aria-label="Saving and payback of each size">
    <thead>
      <tr>
        <th scope="col" class="number">Solar</th>
        <th scope="col" class="number">Battery</th>
        <th scope="col" class="number">Cost a day</th>
        <th scope="col" class="number">Saving a year</th>
        <th scope="col" class="number">95% interval</th>
        <th scope="col" class="number">Investment</th>
        <th scope="col" class="number">Payback</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ payback, savingPerYear, ...row }, k) in rows" :key="k" :class="{ selected: row.isToday }">
        <td class="number">{{ formatAmount(row.solarMw, 'MWp') }}</td>
        <td class="number">{{ formatAmount(row.batteryMwh, 'MWh') }}</td>
        <td class="number">
          <span v-if="row.shortDays" class="badge tone-warning">short on {{ formatCount(row.shortDays, 'day') }}</span>
          {{ money(row.costPerDay.mean) }}
        </td>
        <td class="number">{{ row.isToday ? 'As today' : money(savingPerYear.mean) }}</td>
        <td class="number muted small">
          {{
            row.isToday
              ? ''
              : `${money(savingPerYear.low)} to ${money(savingPerYear.high)}${withinNoise(savingPerYear) ? ', within the noise' : ''}`
          }}
        </td>
        <td class="number">{{ payback ? money(payback.investment) : '–' }}</td>
        <td class="number">
          {{
            !payback ? '–' : payback.paybackYears === null ? 'Never' : `${formatNumber(payback.paybackYears, 1)} years`
          }}
        </td>
      </tr>
    </tbody>
  </table>
</template>
