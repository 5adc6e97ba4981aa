<script setup lang="ts">
import { Timer } from 'lucide-vue-next'
import { computed, watch } from 'vue'
import { runInput } from '../../../../workflow/run'
import { stepAt } from '../../../../workflow/times'
import CostCard from '../../components/CostCard.vue'
import EmptyState from '../../components/EmptyState.vue'
import PageFrame from '../../components/PageFrame.vue'
import ProblemNotice from '../../components/ProblemNotice.vue'
import ShortfallNotices from '../../components/ShortfallNotices.vue'
import { useClock } from '../../stores/clock'
import { useDay } from '../../stores/day'
import { useKeeper } from '../../stores/keeper'
import { useRunning } from '../../stores/running'
import DayTimeline from '../../timeline/DayTimeline.vue'
import AttentionNotice from './AttentionNotice.vue'
import ClosedCard from './ClosedCard.vue'
import DayActions from './DayActions.vue'
import EventList from './EventList.vue'
import NextCard from './NextCard.vue'
import NowCard from './NowCard.vue'
import RunNotices from './RunNotices.vue'
import RunTotals from './RunTotals.vue'
import StepCard from './StepCard.vue'

const [day, running, clock, keeper] = [useDay(), useRunning(), useClock(), useKeeper()]
const view = computed(() => {
  const { record, delivery } = day
  const state = running.current?.state
  return record && delivery && state && { record, delivery, state, input: runInput(record, state) }
})

watch([() => running.current?.state.outdated, () => day.record?.sun, () => running.byClock], running.instruct, {
  immediate: true,
})

// A draft that was made today starts when the planner comes here.
watch(
  () => running.byClock && view.value && !view.value.state.handedOut && view.value,
  (waiting) => waiting && day.send({ kind: 'pass', to: stepAt(waiting.delivery, clock.nowMs) ?? 0 }),
  { immediate: true },
)
</script>

<template>
  <PageFrame title="Intraday" lead="What to run now, and what changes next.">
    <template v-if="view" #actions><DayActions v-bind="view" /></template>
    <template v-if="view">
      <div class="layout">
        <div class="stack">
          <ClosedCard v-if="running.closed" v-bind="view" />
          <template v-else-if="running.byClock">
            <AttentionNotice v-bind="view" />
            <NowCard v-bind="view" />
            <NextCard v-bind="view" />
          </template>
          <StepCard v-else v-bind="view" />
          <EventList v-if="view.state.reports.length" v-bind="view" />
          <CostCard v-if="running.closed" :site="view.input.site" :result="view.state.result" />
        </div>
        <div class="stack">
          <RunNotices :record="view.record" />
          <ProblemNotice :problem="running.problem" @retry="running.retry" />
          <ProblemNotice
            v-if="running.byClock && day.siteId"
            :problem="keeper.failures.get(day.siteId)"
            @retry="keeper.retry(day.siteId)"
          />
          <ShortfallNotices
            :input="view.input"
            :result="view.state.result"
            :now="view.state.now"
            :paused="!!running.busy || view.state.outdated"
          />
          <RunTotals v-bind="view" />
          <DayTimeline
            class="chart"
            :assumed="view.state.assumed"
            :input="view.input"
            :result="view.state.result"
            :now="view.state.now"
          />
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
