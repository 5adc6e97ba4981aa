<script setup lang="ts">
import { ShoppingCart } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import { listText } from '../../../../core/site/names'
import { hasCleared } from '../../../../workflow/auction/clearing'
import { shownBids } from '../../../../workflow/order'
import { plannedInput } from '../../../../workflow/record'
import CostCard from '../../components/CostCard.vue'
import EmptyState from '../../components/EmptyState.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import PageFrame from '../../components/PageFrame.vue'
import PlanTotals from '../../components/PlanTotals.vue'
import ShortfallNotices from '../../components/ShortfallNotices.vue'
import { useClearing } from '../../stores/clearing'
import { useDay } from '../../stores/day'
import { useMoves } from '../../stores/moves'
import { usePlanning } from '../../stores/planning'
import DayTimeline from '../../timeline/DayTimeline.vue'
import WeekReasons from '../week/WeekReasons.vue'
import BidTable from './BidTable.vue'
import ClearingCard from './ClearingCard.vue'
import ExportButtons from './ExportButtons.vue'
import OrderNotice from './OrderNotice.vue'
import OrderTable from './OrderTable.vue'
import WhyCard from './WhyCard.vue'

const [day, planning, clearing, moves] = [useDay(), usePlanning(), useClearing(), useMoves()]
const plan = computed(() => day.record?.plan)
const shown = computed(() => plan.value?.edited ?? plan.value?.result)
const editable = computed(() => !day.started && !day.stale.length && !planning.running && !moves.pending)
/** A quantity was typed that the plan does not hold yet. */
const unsettled = ref(false)
</script>

<template>
  <PageFrame title="Purchases" lead="What to buy a day ahead, and the day that goes with it.">
    <template v-if="day.record && plan" #actions
      ><ExportButtons :record="day.record" :plan :disabled="unsettled || !!moves.pending"
    /></template>
    <template v-if="day.record && plan && shown">
      <NoticeBox v-if="day.stale.length && !clearing.due" tone="warning" title="This plan is stale.">
        It was made before a change to {{ listText(day.stale) }}.{{
          day.record.order ? ' The order on record stays as it is.' : ''
        }}
        <template #actions><button class="button small" @click="planning.startAndWatch">Plan again</button></template>
      </NoticeBox>
      <OrderNotice v-if="day.record.order" :record="day.record" :order="day.record.order" />
      <ClearingCard v-if="hasCleared(day.record)" :record="day.record" />
      <ShortfallNotices :input="plannedInput(plan)" :result="shown" :now="0" />
      <PlanTotals :plan />
      <div class="split">
        <div class="stack">
          <DayTimeline class="timeline-card" :input="plannedInput(plan)" :result="shown" :movable="!day.started" />
          <BidTable v-if="shownBids(plan)" v-model:unsettled="unsettled" :record="day.record" :plan :editable />
          <OrderTable v-else v-model:unsettled="unsettled" :plan :order="day.record.order" :editable />
        </div>
        <div class="stack">
          <CostCard
            :site="plan.input.site"
            :result="shown"
            :hint="plan.input.estimated?.prices ? 'as forecast' : 'on the mean sun'"
          />
          <WeekReasons />
          <WhyCard :plan="plan.result" :site="plan.input.site" :prices-forecast="plan.input.estimated?.prices" />
        </div>
      </div>
    </template>
    <EmptyState
      v-else
      :icon="ShoppingCart"
      title="No plan for this day yet"
      :text="
        day.input
          ? 'Plan the day to see what to buy, what each machine does and what it will cost.'
          : 'A plan needs the day’s solar forecast and prices first.'
      "
    >
      <button v-if="day.input" class="button primary" data-start @click="planning.startAndWatch">
        {{ planning.running ? 'Watch the search' : 'Plan the day' }}
      </button>
      <RouterLink v-else to="/forecast" class="button primary" data-start>Go to Forecast</RouterLink>
    </EmptyState>
  </PageFrame>
</template>

<style scoped>
/* Leaves the top of the order table in view, so that it is found. */
.timeline-card {
  min-height: min(100cqh - 215px, 700px);
}

.split {
  --side: 296px;
}
</style>
