<script setup lang="ts">
import { withinNoise } from '../../../core/evaluation/statistics'
import type { Plan } from '../../../core/strategies/plan'
import { formatMoneyChange } from '../lib/format'
import FactList from './FactList.vue'

defineProps<{ effect: NonNullable<Plan['cautionEffect']>; currency: string }>()
</script>

<template>
  <FactList
    :facts="[
      {
        label: `Caution on an average day${withinNoise(effect.extraOnAverage) ? ' (within the noise)' : ''}`,
        value: formatMoneyChange(effect.extraOnAverage.mean, currency),
      },
      { label: 'Caution on the worst tenth of days', value: formatMoneyChange(-effect.savedOnWorstTenth, currency) },
    ]"
  />
</template>
