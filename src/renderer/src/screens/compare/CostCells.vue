<script setup lang="ts">
import type { Figures } from '../../../../core/studies/compare/comparison'
import { formatNumber } from '../../lib/format'

/** The four money columns of a row. The slot fills "Against the best". */
defineProps<{ figures: Figures; decimals: number }>()
</script>

<template>
  <td class="number">
    {{ formatNumber(figures.cost.mean, decimals) }}
    <span v-if="figures.cost.days > 1" class="muted small"
      >± {{ formatNumber(figures.cost.high - figures.cost.mean, decimals) }}</span
    >
  </td>
  <td class="number"><slot /></td>
  <td class="number">{{ formatNumber(figures.cost.worstTenth, decimals) }}</td>
  <td class="number">{{ formatNumber(figures.paidAhead, decimals) }}</td>
</template>
