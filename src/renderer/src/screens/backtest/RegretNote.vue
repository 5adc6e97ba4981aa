<script setup lang="ts">
import { computed } from 'vue'
import type { StrategySummary } from '../../../../core/studies/backtest/summary'
import { listText } from '../../../../core/site/names'
import type { Site } from '../../../../core/site/schema'
import NoticeBox from '../../components/NoticeBox.vue'
import { STRATEGY_TEXT } from '../../lib/methods'

/** Says what regret is, and why it is below zero where it is. */
const props = defineProps<{ summary: StrategySummary[]; site: Site; looksAhead: boolean }>()

/** Less is shown as 0.0%. */
const SHOWN = 0.0005

const below = computed(() => props.summary.filter(({ regret }) => regret.mean <= -SHOWN))
const names = computed(() => listText(below.value.map(({ strategy }) => STRATEGY_TEXT[strategy].name)))
const savesCharge = computed(() => {
  const { battery } = props.site
  return !!battery && battery.endValuePerMwh === undefined && below.value.some(({ strategy }) => strategy === 'auto')
})
</script>

<template>
  <NoticeBox v-if="below.length" :title="`How can ${names} cost less than knowing the sun?`">
    “With the sun known”
    {{
      looksAhead
        ? 'sees no further than the other plans do'
        : 'plans one day at a time, and takes no thought for the next'
    }}.
    <template v-if="savesCharge && !looksAhead">
      {{ STRATEGY_TEXT.auto.name }} looks past midnight: it fills the battery when power is cheap in the evening, and
      buys less the next day.
    </template>
    <template v-else
      >A strategy can end a day with charge, stock or running machines that make the next cheaper.</template
    >
    <template v-if="below.some(({ shortDays }) => shortDays)">
      Here it also left demand unmet, and what is not made costs no power.
    </template>
    <template v-else> So regret below zero is no fault.</template>
  </NoticeBox>
  <p class="muted small">
    Regret is the cost above “With the sun known”, as a share of it, and can be below zero, as that plan does not look
    past {{ looksAhead ? 'its last day' : 'midnight' }}. Ranges are 95% intervals, paired day by day.
    <RouterLink to="/help?topic=backtest">How to read a backtest</RouterLink>
  </p>
</template>
