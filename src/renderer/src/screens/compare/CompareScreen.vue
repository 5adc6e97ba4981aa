<script setup lang="ts">
import { ArrowLeft, Download, GitCompareArrows } from 'lucide-vue-next'
import { computed } from 'vue'
import { comparisonTables } from '../../../../contract/compare-tables'
import EmptyState from '../../components/EmptyState.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import PageFrame from '../../components/PageFrame.vue'
import ProblemNotice from '../../components/ProblemNotice.vue'
import ProgressBar from '../../components/ProgressBar.vue'
import { useWorkbook } from '../../lib/use-workbook'
import CompareFigures from './CompareFigures.vue'
import CompareSetup from './CompareSetup.vue'
import CompareTable from './CompareTable.vue'
import { useComparing } from './comparing'
import { verdictOf } from './labels'

const comparing = useComparing()
const { job } = comparing
const workbook = useWorkbook()
const run = computed(() => comparing.shown)
const hasFigures = computed(() => !!run.value?.comparison.rows.some((row) => row.figures))

async function exportTable(): Promise<void> {
  if (!run.value) return
  const { comparison, request } = run.value
  const { site, date } = request.day
  await workbook.save(`comparison-${date}`, comparisonTables(comparison, site, date))
}
</script>

<template>
  <PageFrame title="Compare" lead="Which way of planning suits this day, and by how much.">
    <template #actions>
      <button v-if="hasFigures" class="button" @click="exportTable">
        <Download aria-hidden="true" /> Export table
      </button>
      <RouterLink to="/strategy" class="button"><ArrowLeft aria-hidden="true" /> Back to Strategy</RouterLink>
    </template>
    <EmptyState
      v-if="!comparing.request"
      title="This day has nothing to compare on yet"
      text="A comparison needs the day's solar forecast and its prices."
      :icon="GitCompareArrows"
    >
      <RouterLink to="/forecast" class="button primary">Go to Forecast</RouterLink>
    </EmptyState>
    <template v-else>
      <CompareSetup />
      <ProblemNotice :problem="job.problem" @retry="comparing.start" />
      <NoticeBox v-if="comparing.stale" tone="warning" title="Out of date."
        >The day has changed since this comparison. Compare again.</NoticeBox
      >
      <section v-if="run || job.running" class="card stack" aria-label="Results">
        <ProgressBar
          v-if="job.running"
          :label="job.progress?.phase ?? 'Starting'"
          :done="job.progress?.done"
          @cancel="job.cancel"
        />
        <NoticeBox v-else-if="!run?.finished" title="Stopped early."
          >The table holds the days that were finished.</NoticeBox
        >
        <NoticeBox v-else-if="run.comparison.verdict">{{ verdictOf(run.comparison) }}</NoticeBox>
        <p v-if="run?.request.day.estimated?.prices" class="muted small">
          This day's prices are not out yet, so each sampled day has prices of its own as well as its own sun. A lower
          bound holds only at the forecast prices.
        </p>
        <CompareTable v-if="run" :run :running="job.running" />
      </section>
      <CompareFigures v-if="run" :run />
      <EmptyState
        v-else-if="!job.running"
        title="Try the strategies on the same days"
        text="A strategy chooses the order, and a controller runs the day. Each pair that you tick runs on the same days of sun, drawn from your forecast. Results appear as they come."
        :icon="GitCompareArrows"
      />
    </template>
  </PageFrame>
</template>
