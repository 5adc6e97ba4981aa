<script setup lang="ts">
import { refThrottled } from '@vueuse/core'
import type { ChartConfiguration } from 'chart.js'
import { computed } from 'vue'
import { sum } from '../../../../core/numbers'
import { plannedMwh } from '../../../../workflow/record'
import ChartView from '../../charts/ChartView.vue'
import { faded, palette } from '../../charts/palette'
import AdvancedPart from '../../components/AdvancedPart.vue'
import FactList from '../../components/FactList.vue'
import ProgressBar from '../../components/ProgressBar.vue'
import { formatAmount, formatCompact, formatMoney } from '../../lib/format'
import { usePlanning } from '../../stores/planning'

const props = defineProps<{ currency: string }>()
const planning = usePlanning()
// Drawing at every report would take time from the search.
const bounds = refThrottled(
  computed(() => planning.bounds),
  500,
)

const config = computed((): ChartConfiguration<'line', unknown[]> => ({
  type: 'line',
  data: {
    datasets: [
      {
        data: bounds.value.map((y, x) => ({ x, y })),
        borderColor: palette.value.accent,
        backgroundColor: faded(palette.value.accent, 0.12),
        fill: 'start',
      },
    ],
  },
  options: {
    events: [],
    plugins: { legend: { display: false } },
    scales: {
      x: { type: 'linear', display: false, bounds: 'data' },
      y: {
        title: { display: true, text: props.currency },
        ticks: { maxTicksLimit: 4, callback: (value) => formatCompact(Number(value)) },
      },
    },
  },
}))
const facts = computed(() => {
  const days = planning.best?.days
  const ordered = days?.filter((day) => day.ordered)
  const missed = days?.flatMap((day) => day.shortfalls).length
  return [
    {
      label: `Best plan so far, expected cost${ordered && ordered.length > 1 ? ` of ${ordered.length} days` : ''}`,
      value: ordered ? formatMoney(sum(ordered.map((day) => day.expectedCost)), props.currency) : 'none yet',
    },
    { label: 'It buys ahead', value: ordered ? formatAmount(sum(ordered.flatMap(plannedMwh)), 'MWh') : '–' },
    { label: 'Deliveries that it misses', value: days ? String(missed || 'none') : '–' },
  ]
})
const bound = computed(() => ({
  label: planning.cautious
    ? 'Bound on the cautious objective so far, not on the average cost'
    : 'Lower bound so far, rising as the search learns',
  value: formatMoney(bounds.value.at(-1) ?? 0, props.currency),
}))
</script>

<template>
  <section class="card stack" aria-label="Planning">
    <ProgressBar
      :label="planning.progress?.phase ?? 'Starting'"
      :done="planning.progress?.done"
      @cancel="planning.cancel"
    >
      <button class="button" :disabled="!planning.best" @click="planning.takeBest">Take the best so far</button>
    </ProgressBar>
    <div class="columns figures">
      <FactList :facts />
      <AdvancedPart v-if="bounds.length" hint="The lower bound">
        <FactList :facts="[bound]" />
        <ChartView v-if="bounds.length > 1" :config label="The bound as the search goes on" :height="84" />
      </AdvancedPart>
      <span v-else />
    </div>
  </section>
</template>

<style scoped>
.figures {
  gap: 40px;
}
</style>
