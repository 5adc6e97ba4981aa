<script setup lang="ts">
import { withinNoise } from '../../../core/statistics'
import type { Plan } from '../../../core/plan/plan'
import { formatMoney } from '../lib/format'

const props = defineProps<{ effect: NonNullable<Plan['cautionEffect']>; currency: string }>()
const change = (extra: number): string =>
  `${extra < 0 ? 'saves' : 'costs'} ${formatMoney(Math.abs(extra), props.currency)}`
</script>

<template>
  <p v-if="!effect.extraOnAverage.mean && !effect.savedOnWorstTenth">Here caution costs nothing and saves nothing.</p>
  <p v-else>
    Here caution <strong>{{ change(effect.extraOnAverage.mean) }}</strong> on average{{
      withinNoise(effect.extraOnAverage) ? ' (within the noise)' : ''
    }}, and <strong>{{ change(-effect.savedOnWorstTenth) }}</strong> on the worst tenth of days.
  </p>
</template>
