<script setup lang="ts">
import { ArrowRight } from 'lucide-vue-next'
import { computed } from 'vue'
import { isOnMarket } from '../../../../workflow/week/known'
import DayNotices from '../../components/DayNotices.vue'
import PageFrame from '../../components/PageFrame.vue'
import ProblemNotice from '../../components/ProblemNotice.vue'
import { STRATEGY_TEXT } from '../../lib/methods'
import { useDay } from '../../stores/day'
import { usePlanning } from '../../stores/planning'
import { useSites } from '../../stores/sites'
import DaysAheadCard from './DaysAheadCard.vue'
import DemandCard from './DemandCard.vue'
import OpeningCard from './OpeningCard.vue'
import PriceTrackCard from './PriceTrackCard.vue'
import SunCard from './SunCard.vue'
import TrustCard from './TrustCard.vue'
import { useDaysAhead } from '../../day/use-days-ahead'
import WeekOffers from './WeekOffers.vue'

const [day, sites, planning] = [useDay(), useSites(), usePlanning()]
const ahead = useDaysAhead()
const looksAhead = computed(() => !day.started && ((day.site?.planning?.days ?? 1) > 1 || !!day.record?.orderDays))
</script>

<template>
  <PageFrame
    v-if="day.record && day.site && day.delivery"
    title="Forecast"
    lead="The sun, the prices and the deliveries that the day is planned on."
  >
    <template #actions>
      <RouterLink to="/strategy" class="button">Choose a strategy</RouterLink>
      <button
        v-if="!day.started && (!day.record.plan || day.stale.length)"
        class="button primary"
        :disabled="!planning.possible"
        :data-start="planning.possible || undefined"
        :title="`With the strategy “${STRATEGY_TEXT[day.record.choices.strategy].purpose}”`"
        @click="planning.startAndWatch"
      >
        Plan {{ day.record.orderDays ? `${day.record.orderDays} days` : 'the day' }} <ArrowRight aria-hidden="true" />
      </button>
      <RouterLink v-else to="/purchases" class="button primary"
        >See the plan <ArrowRight aria-hidden="true"
      /></RouterLink>
    </template>
    <DayNotices locks="Its forecast, deliveries and opening state are locked." />
    <WeekOffers v-if="!day.started" :record="day.record" />
    <div class="split body">
      <div class="stack" :class="{ ahead: looksAhead }">
        <SunCard :record="day.record" :delivery="day.delivery" :locked="day.started" />
        <DaysAheadCard v-if="looksAhead && ahead.outlook" :outlook="ahead.outlook" :site="day.site" />
        <ProblemNotice v-else-if="!day.pricing.problem" :problem="ahead.problem" @retry="ahead.tries++" />
      </div>
      <div class="stack">
        <DemandCard v-if="day.site.products.length" :record="day.record" :locked="day.started" />
        <OpeningCard :record="day.record" :locked="day.started" />
        <PriceTrackCard
          v-if="day.siteId && isOnMarket(day.record)"
          :site-id="day.siteId"
          :site="day.record.site"
          :date="day.date"
        />
        <TrustCard
          v-if="sites.currentId && day.site.pv?.peakMw"
          :site-id="sites.currentId"
          :site="day.record.site"
          :date="day.date"
          :with-forecast="!day.record.forecast || !!day.record.forecast.series"
        />
      </div>
    </div>
  </PageFrame>
</template>

<style scoped>
.body {
  --side: 404px;
}

.ahead {
  --beside-sun: 280px;
}
</style>
