<script setup lang="ts">
import { BatteryCharging } from 'lucide-vue-next'
import { computed } from 'vue'
import EmptyState from '../../components/EmptyState.vue'
import PageFrame from '../../components/PageFrame.vue'
import { useDay } from '../../stores/day'
import { useSites } from '../../stores/sites'
import { useStudies } from '../../stores/studies'
import ExampleHistoryButton from '../../studies/ExampleHistoryButton.vue'
import KeptNote from '../../studies/KeptNote.vue'
import MadeUpNotice from '../../studies/MadeUpNotice.vue'
import StudyProgress from '../../studies/StudyProgress.vue'
import { useSpan } from '../../studies/use-span'
import WeekSaving from '../../studies/WeekSaving.vue'
import SizingForm from './SizingForm.vue'
import SizingResults from './SizingResults.vue'

const sites = useSites()
const day = useDay()
const studies = useStudies()
const job = studies.sizing
const span = useSpan()
const hasHistory = computed(() => (span.value?.[sites.current?.tariff ? 'measured' : 'priced'].length ?? 0) > 1)
</script>

<template>
  <PageFrame v-if="sites.current" title="Sizing" lead="Whether more panels or a larger battery would pay.">
    <EmptyState
      v-if="!sites.current.pv?.peakMw"
      :icon="BatteryCharging"
      title="The site has no solar panels"
      text="Sizing scales the sun of the park that you have. Give the site its peak power first."
    >
      <RouterLink to="/site" class="button primary">Open the site</RouterLink>
    </EmptyState>
    <EmptyState
      v-else-if="span && !hasHistory && !day.input && !studies.lastSizing"
      :icon="BatteryCharging"
      title="Nothing to run on yet"
      text="Sizing needs past days with their prices, best a whole year. One day's forecast gives a first hint."
    >
      <RouterLink to="/history" class="button primary">Import in History</RouterLink>
      <RouterLink to="/forecast" class="button">Import a forecast</RouterLink>
      <ExampleHistoryButton />
    </EmptyState>
    <template v-else-if="span && studies.ready">
      <SizingForm :key="sites.currentId + span.priced.join()" :site="sites.current" :span />
      <MadeUpNotice :span />
      <StudyProgress :job noun="plan" />
      <template v-if="studies.lastSizing && !job.running">
        <KeptNote :ran-at="studies.lastSizing.ranAt" :site="studies.lastSizing.site" />
        <SizingResults :kept="studies.lastSizing" />
        <template v-if="(studies.lastSizing.choices.daysAhead ?? 1) > 1">
          <WeekSaving v-if="studies.lastBacktest" :backtest="studies.lastBacktest" />
          <p class="muted small">
            Every size was planned {{ studies.lastSizing.choices.daysAhead }} days ahead. What that saves against day by
            day takes days in a row, so a <RouterLink to="/backtest">backtest</RouterLink> measures it.
          </p>
        </template>
      </template>
      <EmptyState
        v-else-if="!job.running"
        :icon="BatteryCharging"
        title="Try other sizes"
        :text="`Every pair of sizes is run on the same ${hasHistory ? 'typical days of your history' : 'days drawn from the open day\'s forecast'}, with and without selling surplus. That can take some minutes.`"
      >
        <template v-if="!hasHistory">
          <RouterLink to="/history" class="button">Import past days in History</RouterLink>
          <ExampleHistoryButton />
        </template>
      </EmptyState>
    </template>
  </PageFrame>
</template>
