<script setup lang="ts">
import { ArrowRight, GitCompareArrows } from 'lucide-vue-next'
import { computed } from 'vue'
import { inputOf } from '../../../../workflow/record'
import { effortOf } from '../../../../core/methods'
import AdvancedPart from '../../components/AdvancedPart.vue'
import ControllerFields from '../../components/ControllerFields.vue'
import DayNotices from '../../components/DayNotices.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import PageFrame from '../../components/PageFrame.vue'
import PlanTotals from '../../components/PlanTotals.vue'
import ProblemNotice from '../../components/ProblemNotice.vue'
import { STRATEGY_TEXT } from '../../lib/methods'
import { useDaysAhead } from '../../day/use-days-ahead'
import { useDay } from '../../stores/day'
import { usePlanning } from '../../stores/planning'
import CautionCard from './CautionCard.vue'
import EffortCard from './EffortCard.vue'
import SearchCard from './SearchCard.vue'
import StrategyCards from './StrategyCards.vue'

const [day, planning] = [useDay(), usePlanning()]
const lacking = computed(() =>
  [day.record && !inputOf(day.record) && 'forecast', day.pricing.problem && 'prices'].filter(Boolean).join(' and no '),
)
const locked = computed(() => planning.running || day.started)

// A planner who comes straight here needs the day's price estimate too.
useDaysAhead()
</script>

<template>
  <PageFrame v-if="day.record" title="Strategy" lead="How to choose what to buy a day ahead.">
    <template #actions>
      <RouterLink to="/compare" class="button"><GitCompareArrows aria-hidden="true" /> Compare strategies</RouterLink>
      <button
        class="button primary"
        data-start
        :aria-disabled="!planning.possible || planning.running"
        @click="planning.running || planning.start()"
      >
        {{ day.record.plan ? 'Plan again' : 'Plan the day' }} <ArrowRight aria-hidden="true" />
      </button>
    </template>
    <DayNotices locks="Its order can no longer be planned again." />
    <NoticeBox v-if="!day.input" tone="warning" :title="`The day has no ${lacking} yet.`">
      {{ day.pricing.problem ?? 'Import one, or estimate it from past days.' }}
      <template #actions><RouterLink to="/forecast" class="button small">Go to Forecast</RouterLink></template>
    </NoticeBox>
    <ProblemNotice :problem="planning.problem" @retry="planning.start" />
    <SearchCard v-if="planning.running" :currency="day.record.site.currency" />
    <StrategyCards
      :model-value="day.record.choices.strategy"
      :disabled="locked"
      @update:model-value="day.adopt({ strategy: $event })"
    />
    <div class="split lower">
      <CautionCard :record="day.record" :disabled="locked" />
      <EffortCard
        :model-value="effortOf(day.record.choices)"
        :disabled="locked"
        @update:model-value="day.adopt({ effort: $event })"
      />
    </div>
    <AdvancedPart class="card" hint="The method, and how each step is decided on the day">
      <p>
        “{{ STRATEGY_TEXT[day.record.choices.strategy].purpose }}” is the method
        <strong>{{ STRATEGY_TEXT[day.record.choices.strategy].method }}</strong>, or
        <code>--strategy {{ day.record.choices.strategy }}</code> on the command line.
      </p>
      <ControllerFields :record="day.record" />
    </AdvancedPart>
    <template v-if="day.record.plan && !planning.running">
      <div class="row current">
        <h2>Current plan</h2>
        <span class="muted small grow"
          >{{ STRATEGY_TEXT[day.record.plan.result.strategy].purpose }}{{ day.stale.length ? ', stale' : '' }}</span
        >
        <RouterLink to="/purchases">See its purchases</RouterLink>
      </div>
      <PlanTotals :plan="day.record.plan" />
    </template>
  </PageFrame>
</template>

<style scoped>
.current {
  margin: 8px 0 -4px;
}

.lower {
  --side: calc(60% - var(--gap) * 0.4);
  align-items: stretch;
}
</style>
