<script setup lang="ts">
import { Timer } from 'lucide-vue-next'
import { computed, watch } from 'vue'
import { runInput } from '../../../../workflow/run'
import CostCard from '../../components/CostCard.vue'
import EmptyState from '../../components/EmptyState.vue'
import PageFrame from '../../components/PageFrame.vue'
import ProblemNotice from '../../components/ProblemNotice.vue'
import ShortfallNotices from '../../components/ShortfallNotices.vue'
import { useDay } from '../../stores/day'
import { useRunning } from '../../stores/running'
import DayTimeline from '../../timeline/DayTimeline.vue'
import ClosedCard from './ClosedCard.vue'
import DayActions from './DayActions.vue'
import EventList from './EventList.vue'
import RunNotices from './RunNotices.vue'
import RunTotals from './RunTotals.vue'
import StepCard from './StepCard.vue'

const [day, running] = [useDay(), useRunning()]
const view = computed(() => {
  const { record, delivery } = day
  const state = running.current?.state
  return record && delivery && state && { record, delivery, state, input: runInput(record, state) }
})

watch([() => running.current?.state.outdated, () => day.record?.sun], running.instruct, { immediate: true })
</script>

<template>
  <PageFrame title="Intraday" lead="What to run next, as the real sun comes in.">
    <template v-if="view" #actions><DayActions v-bind="view" /></template>
    <template v-if="view">
      <div class="layout">
        <div class="stack">
          <ClosedCard v-if="running.closed" v-bind="view" />
          <StepCard v-else v-bind="view" />
          <EventList v-if="view.state.reports.length" v-bind="view" />
          <CostCard v-if="running.closed" :site="view.input.site" :result="view.state.result" />
        </div>
        <div class="stack">
          <RunNotices :record="view.record" />
          <ProblemNotice :problem="running.problem" @retry="running.retry" />
          <ShortfallNotices
            :input="view.input"
            :result="view.state.result"
            :now="view.state.now"
            :paused="!!running.busy || view.state.outdated"
          />
          <RunTotals v-bind="view" />
          <DayTimeline class="chart" :input="view.input" :result="view.state.result" :now="view.state.now" />
        </div>
      </div>
    </template>
    <EmptyState
      v-else
      :icon="Timer"
      title="No plan to follow yet"
      text="The day runs on a plan and its order. If nothing was ordered for it, plan it with “Buy nothing ahead”."
    >
      <RouterLink v-if="day.input" to="/strategy" class="button primary" data-start>Go to Strategy</RouterLink>
      <RouterLink v-else to="/forecast" class="button primary" data-start>Go to Forecast</RouterLink>
    </EmptyState>
  </PageFrame>
</template>

<style scoped>
.layout {
  display: grid;
  flex: 1;
  grid-template-columns: clamp(340px, 33%, 440px) minmax(0, 1fr);
  gap: var(--gap);
}

.chart {
  max-height: max(100cqh - 172px, 520px);
  min-height: min-content;
}
</style>
