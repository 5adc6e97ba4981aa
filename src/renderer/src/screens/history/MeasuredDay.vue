<script setup lang="ts">
import { computed } from 'vue'
import type { HistoryDay } from '../../../../contract/history-month'
import { meansInSteps } from '../../../../core/market/prices'
import { forecastInSteps, inSteps } from '../../../../core/forecast/learning/sun-day'
import type { Site } from '../../../../core/site/schema'
import { deliveryDay } from '../../../../core/time/day'
import { palette } from '../../charts/palette'
import { formatAmount } from '../../lib/format'
import ChartLane from '../../timeline/ChartLane.vue'
import type { Readout, Series } from '../../timeline/lane'
import TimeLine from '../../timeline/TimeLine.vue'

/** The sun and the prices of a day that was not run in Sunmill. */
const props = defineProps<{ site: Site; date: string; day: HistoryDay }>()
const delivery = computed(() => deliveryDay(props.date, props.site))
const steps = computed(() => delivery.value.steps.length)

const sun = computed((): Series[] => {
  const { solar, price } = palette.value
  const { actualMwh, forecast } = props.day
  const mw = (mwh: number[]): number[] => inSteps(mwh, steps.value).map((value) => value / delivery.value.stepHours)
  const { value, p10, p90 } = forecast ? forecastInSteps(forecast, steps.value) : {}
  const series: (Series | undefined)[] = [
    actualMwh && { label: 'Real', colour: solar, shape: 'area', values: mw(actualMwh) },
    value && { label: 'Forecast', colour: price, shape: 'dashed', values: mw(value) },
    p10 && p90 && { label: 'P10 to P90', colour: price, shape: 'band', opacity: 0.14, floor: mw(p10), values: mw(p90) },
  ]
  return series.filter((each) => each !== undefined)
})
const prices = computed((): Series[] =>
  props.day.prices
    ? [{ colour: palette.value.dayAhead, shape: 'line', values: meansInSteps(props.day.prices, steps.value) }]
    : [],
)

const readout = (t: number): Readout[] =>
  [...sun.value, ...prices.value].map(({ label, colour, values, floor }) => ({
    label: label ?? 'Day-ahead price',
    colour,
    value:
      (floor ? `${formatAmount(floor[t])} to ` : '') +
      formatAmount(values[t] ?? 0, label ? 'MW' : `${props.site.currency}/MWh`),
  }))
</script>

<template>
  <div class="card">
    <TimeLine :day="delivery" label="The day's sun and prices" :readout>
      <ChartLane v-if="sun.length" title="Sun" unit="MW" :series="sun" :steps :height="215" :top="site.pv?.peakMw" />
      <ChartLane
        v-if="prices.length"
        title="Day-ahead price"
        :unit="`${site.currency}/MWh`"
        :series="prices"
        :steps
        :height="115"
      />
    </TimeLine>
  </div>
</template>
