<script setup lang="ts">
import { CalendarRange } from 'lucide-vue-next'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { listText } from '../../../../core/site/names'
import { weekChanges } from '../../../../workflow/week/standing'
import EmptyState from '../../components/EmptyState.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import PageFrame from '../../components/PageFrame.vue'
import PanelCard from '../../components/PanelCard.vue'
import ProblemNotice from '../../components/ProblemNotice.vue'
import ProgressBar from '../../components/ProgressBar.vue'
import { formatDate, formatMoment, formatMoney } from '../../lib/format'
import { useDaysAhead } from '../../day/use-days-ahead'
import { useDay } from '../../stores/day'
import { usePlanning } from '../../stores/planning'
import { useSites } from '../../stores/sites'
import { answerOffer, WEEK_DAYS } from './offer'
import { useWeek } from './use-week'
import WeekNotices from './WeekNotices.vue'
import WeekTimeline from './WeekTimeline.vue'

const [day, router, sites, planning, week] = [useDay(), useRouter(), useSites(), usePlanning(), useWeek()]
const looksAhead = computed(() => (sites.current?.planning?.days ?? 1) > 1)
const lead = computed(() => {
  if (!week.value) return 'The days that a plan looks at, on one axis.'
  const { days, cost, input, madeAt } = week.value
  const span = [days[0], days[days.length - 1]].map(({ date }) => formatDate(date, 'day')).join(' to ')
  return `${span}: ${formatMoney(cost, input.site.currency)}${input.site.pv?.peakMw ? ' on the mean sun' : ''}. Planned ${formatMoment(madeAt, input.site.timeZone)}.`
})
const changes = computed(() => week.value && day.around && weekChanges(week.value, day.around))

/** A day that lacks its files is opened where they go in. */
async function planAgain(): Promise<void> {
  if (changes.value?.from) await day.open(changes.value.from)
  await (planning.possible ? planning.start() : router.push('/forecast'))
}

// A planner who comes straight here needs the day's price estimate too.
useDaysAhead()
</script>

<template>
  <PageFrame title="Week" :lead>
    <template v-if="week" #actions><RouterLink to="/deliveries" class="button">Change deliveries</RouterLink></template>
    <ProblemNotice :problem="planning.problem" @retry="planning.start()" />
    <ProgressBar
      v-if="planning.running"
      :label="planning.progress?.phase ?? 'Gathering the days'"
      :done="planning.progress?.done"
      @cancel="planning.cancel"
    />
    <template v-if="week">
      <NoticeBox v-if="changes?.reasons.length && !planning.running" tone="warning" title="This plan is stale.">
        It was made before a change to {{ listText(changes.reasons) }}.
        <template #actions><button class="button small" @click="planAgain">Plan again</button></template>
      </NoticeBox>
      <WeekNotices :week />
      <WeekTimeline :week />
      <PanelCard v-if="week.reasons.length || week.warnings.length" title="Why this week">
        <ul class="plain-list reasons">
          <li v-for="text in [...week.warnings, ...week.reasons.map(({ text }) => text)]" :key="text">{{ text }}</li>
        </ul>
      </PanelCard>
    </template>
    <EmptyState
      v-else-if="!looksAhead"
      :icon="CalendarRange"
      title="This site is planned day by day"
      text="Looking a week ahead fills the stores when power is cheap, and prepares for deliveries after a closed day. You still order one day at a time."
    >
      <button class="button primary" data-start @click="answerOffer(WEEK_DAYS)">Look a week ahead</button>
    </EmptyState>
    <EmptyState
      v-else-if="!planning.running"
      :icon="CalendarRange"
      title="No plan covers this day yet"
      :text="
        planning.possible
          ? 'Planning a day also schedules the days after it.'
          : day.started
            ? 'This day has started. Plan tomorrow to see the days from there.'
            : 'A plan needs the day’s solar forecast and prices first.'
      "
    >
      <button v-if="planning.possible" class="button primary" data-start @click="planning.start()">
        Plan the week
      </button>
      <RouterLink v-else to="/forecast" class="button primary" data-start>Go to Forecast</RouterLink>
    </EmptyState>
  </PageFrame>
</template>

<style scoped>
.reasons {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(460px, 1fr));
  gap: 4px 24px;
}
</style>
