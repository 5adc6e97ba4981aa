<script setup lang="ts">
import { Rewind } from 'lucide-vue-next'
import { computed } from 'vue'
import EmptyState from '../../components/EmptyState.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import PageFrame from '../../components/PageFrame.vue'
import { useSites } from '../../stores/sites'
import { useStudies } from '../../stores/studies'
import ExampleHistoryButton from '../../studies/ExampleHistoryButton.vue'
import KeptNote from '../../studies/KeptNote.vue'
import MadeUpNotice from '../../studies/MadeUpNotice.vue'
import StudyProgress from '../../studies/StudyProgress.vue'
import { useSpan } from '../../studies/use-span'
import WeekSaving from '../../studies/WeekSaving.vue'
import BacktestForm from './BacktestForm.vue'
import BacktestResults from './BacktestResults.vue'
import SkippedDays from './SkippedDays.vue'

const sites = useSites()
const studies = useStudies()
const job = studies.backtest
/** An earlier backtest makes way once a new one starts. */
const last = computed(() => (job.running && !job.progress?.finished ? undefined : studies.lastBacktest))
const span = useSpan()
const lacking = computed(() => {
  if (!span.value?.measured.length)
    return 'A backtest needs the measured sun of past days, and is best with their forecasts too.'
  const unpriced = !sites.current?.tariff && !span.value.priced.length
  return unpriced
    ? 'This site has no tariff, so a backtest needs the day-ahead prices of the measured days.'
    : undefined
})
</script>

<template>
  <PageFrame v-if="sites.current" title="Backtest" lead="What each strategy would have cost on your own past days.">
    <EmptyState v-if="span && lacking" :icon="Rewind" title="Nothing to run on yet" :text="lacking">
      <RouterLink to="/history" class="button primary">Import in History</RouterLink>
      <ExampleHistoryButton />
    </EmptyState>
    <template v-else-if="span && studies.ready">
      <BacktestForm :key="span.measured.join()" :span :site="sites.current" />
      <MadeUpNotice :span />
      <StudyProgress :job noun="day" />
      <template v-if="last">
        <NoticeBox v-if="!job.running && !last.result">Stopped early. These are the days that were finished.</NoticeBox>
        <KeptNote v-if="!job.running" :ran-at="last.ranAt" :site="last.site" />
        <WeekSaving :backtest="last" />
        <BacktestResults
          :days="last.days"
          :skipped="last.result?.skipped.length"
          :strategies="last.choices.strategies"
          :site="last.site"
        />
        <SkippedDays v-if="last.result?.skipped.length" :skipped="last.result.skipped" />
      </template>
      <EmptyState
        v-else-if="!job.running"
        :icon="Rewind"
        title="Replay the past"
        text="Each day is planned with what was known the day before, and run on the sun that really came. Allow some seconds a day."
      />
    </template>
  </PageFrame>
</template>
