<script setup lang="ts">
import { computed, ref } from 'vue'
import { deliveryDay } from '../../../../core/time/day'
import ChartView from '../../charts/ChartView.vue'
import PanelCard from '../../components/PanelCard.vue'
import ChartLane from '../../timeline/ChartLane.vue'
import TimeLine from '../../timeline/TimeLine.vue'
import type { CompareRun } from './comparing'
import { labelOf } from './labels'
import { profileLanes } from './profile-lanes'
import { regretChart } from './regret-chart'

const props = defineProps<{ run: CompareRun }>()
const rows = computed(() => props.run.comparison.rows.filter((row) => row.figures))
const judged = computed(() => rows.value.filter((row) => row.regret))
const regret = computed(() => regretChart(judged.value))

/** The best one, until the planner picks another. */
const picked = ref<string>()
const shown = computed(
  () =>
    rows.value.find((row) => labelOf(row) === picked.value) ?? rows.value.find((row) => row.best) ?? rows.value.at(0),
)
const label = computed({ get: () => shown.value && labelOf(shown.value), set: (value) => (picked.value = value) })
const day = computed(() => deliveryDay(props.run.request.day.date, props.run.request.day.site))
const profiles = computed(() => {
  const { request, comparison } = props.run
  const own = shown.value?.figures?.profile
  return own && profileLanes(request.day, own, comparison.foresight?.profile)
})
</script>

<template>
  <PanelCard
    v-if="judged.length"
    title="Regret, day by day"
    hint="Further left is better. A box holds the middle half of the days, and its line is the median."
  >
    <ChartView :config="regret" label="Box plots of each method's regret" :height="56 + 30 * judged.length" />
  </PanelCard>
  <PanelCard
    v-if="profiles"
    title="Beside foresight"
    hint="Means over the sampled days. Dashed lines show what knowing the sun would do."
  >
    <template #actions>
      <select v-model="label" aria-label="Method shown beside foresight">
        <option v-for="row in rows" :key="labelOf(row)">{{ labelOf(row) }}</option>
      </select>
    </template>
    <TimeLine :day :label="`${label} beside foresight`" :readout="profiles.readout">
      <ChartLane
        v-for="lane in profiles.lanes"
        :key="lane.title"
        v-bind="lane"
        :steps="day.steps.length"
        :height="104"
      />
    </TimeLine>
  </PanelCard>
</template>
