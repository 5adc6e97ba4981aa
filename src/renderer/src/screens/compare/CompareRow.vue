<script setup lang="ts">
import { Check } from 'lucide-vue-next'
import { computed } from 'vue'
import type { ComparedRow } from '../../../../core/studies/compare/comparison'
import { formatNumber, formatPercent } from '../../lib/format'
import { STRATEGY_TEXT } from '../../lib/methods'
import { useDay } from '../../stores/day'
import { useToasts } from '../../stores/toasts'
import type { CompareRun } from './comparing'
import CostCells from './CostCells.vue'
import { labelOf } from './labels'

const props = defineProps<{ row: ComparedRow; run: CompareRun; running: boolean; decimals: number }>()
const day = useDay()
const label = computed(() => labelOf(props.row))
const inUse = computed(() => !!day.record && labelOf(day.record.choices) === label.value)
const seconds = (value: number): string => `${formatNumber(value, value < 1 ? 2 : value < 10 ? 1 : 0)} s`

function adopt(): void {
  if (inUse.value) return
  const { strategy, controller } = props.row
  day.adopt({ strategy, controller, ...(controller === 'look-ahead' && { tau: props.run.request.tau }) })
  useToasts().say(`Adopted ${label.value}. The next plan uses it.`)
}
</script>

<template>
  <tr>
    <th scope="row">
      <strong>{{ label }}</strong>
      <span class="muted small note">
        {{ STRATEGY_TEXT[row.strategy].purpose }}
        <template v-if="row.figures && row.figures.cost.days < run.comparison.days"
          >· {{ formatNumber(row.figures.cost.days) }} of {{ formatNumber(run.comparison.days) }} days</template
        >
        <span v-if="row.figures?.daysShort" class="badge tone-warning"
          >Short on {{ row.figures.daysShort }} of {{ row.figures.cost.days }} days</span
        >
      </span>
    </th>
    <template v-if="row.figures">
      <CostCells :figures="row.figures" :decimals>
        <span v-if="row.best" class="badge tone-good">{{ run.finished ? 'Best' : 'Best so far' }}</span>
        <template v-else-if="row.extra">
          +{{ formatNumber(row.extra.mean, decimals) }}
          <span v-if="run.comparison.days > 1" class="muted small"
            >± {{ formatNumber(row.extra.high - row.extra.mean, decimals) }}</span
          >
          <span v-if="row.extra.withinNoise" class="muted small note">{{
            run.comparison.days > 1 ? 'within the noise' : 'the same'
          }}</span>
        </template>
      </CostCells>
      <td v-for="(share, k) in [row.regret, row.aboveBound]" :key="k" class="number">
        {{ share ? formatPercent(share.mean, 1) : '–' }}
        <span v-if="share && row.figures.cost.days > 1" class="muted small"
          >± {{ formatNumber(100 * (share.high - share.mean), 1) }}</span
        >
      </td>
      <td class="number">{{ row.seconds && `${seconds(row.seconds.plan)}, ${seconds(row.seconds.perDay)}` }}</td>
    </template>
    <td v-else colspan="7" class="muted">
      {{ row.refusal ?? (running ? 'Waiting for its first days…' : 'Not run.') }}
    </td>
    <td class="number">
      <button
        v-if="row.figures"
        class="button small"
        :class="{ quiet: inUse }"
        :aria-label="`${inUse ? 'In use:' : 'Adopt'} ${label}`"
        @click="adopt"
      >
        <Check v-if="inUse" aria-hidden="true" />{{ inUse ? 'In use' : 'Adopt' }}
      </button>
    </td>
  </tr>
</template>

<style scoped>
.note {
  display: block;
  line-height: 1.25;
}

.button {
  width: 76px;
}
</style>
