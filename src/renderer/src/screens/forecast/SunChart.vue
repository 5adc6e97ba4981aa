<script setup lang="ts">
import { computed } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import type { DayPrices } from '../../../../core/market/prices'
import { sum } from '../../../../core/numbers'
import { meanCurve } from '../../../../core/forecast/forecast'
import type { DeliveryDay } from '../../../../core/time/day'
import { palette } from '../../charts/palette'
import { formatAmount, formatPrice } from '../../lib/format'
import ChartLane from '../../timeline/ChartLane.vue'
import type { Readout, Series } from '../../timeline/lane'
import TimeLine from '../../timeline/TimeLine.vue'

const props = defineProps<{ record: DayRecord; delivery: DeliveryDay; prices?: DayPrices }>()
const steps = computed(() => props.delivery.steps.length)
const decileMw = (k: number): number[] =>
  props.record.forecast?.deciles.map((step) => step[k] / props.delivery.stepHours) ?? []

const fan = computed((): Series[] => {
  const colour = palette.value.solar
  return [
    { label: 'Median', colour, shape: 'line', values: decileMw(4) },
    { label: '4 days in 10', colour, shape: 'band', opacity: 0.35, floor: decileMw(2), values: decileMw(6) },
    { label: '8 days in 10', colour, shape: 'band', opacity: 0.2, floor: decileMw(0), values: decileMw(8) },
  ]
})
const tariff = computed((): Series[] => [
  { label: 'Day-ahead', colour: palette.value.dayAhead, shape: 'line', values: props.prices?.dayAhead ?? [] },
  { label: 'Intraday', colour: palette.value.intraday, shape: 'dashed', values: props.prices?.intraday ?? [] },
])
const unit = computed(
  () => `MW · ${formatAmount(sum(meanCurve(props.record.forecast?.outcomes ?? [])), 'MWh')} expected`,
)

function readout(t: number): Readout[] {
  const { solar, dayAhead, intraday } = palette.value
  const sun = (label: string, k: number): Readout => ({
    label,
    colour: solar,
    value: formatAmount(decileMw(k)[t], 'MW'),
  })
  const { prices, record } = props
  return [
    ...(record.forecast ? [sun('Bright (P90)', 8), sun('Median', 4), sun('Dull (P10)', 0)] : []),
    ...(prices
      ? [
          { label: 'Day-ahead', colour: dayAhead, value: formatPrice(prices.dayAhead[t]) },
          { label: 'Intraday', colour: intraday, value: formatPrice(prices.intraday[t]) },
        ]
      : []),
  ]
}
</script>

<template>
  <TimeLine v-if="record.forecast || prices" :day="delivery" label="Sun and prices" :readout>
    <ChartLane v-if="record.forecast" title="Sun" :unit :series="fan" :steps :height="170" />
    <ChartLane
      v-if="prices"
      title="Prices"
      :unit="`${record.site.currency}/MWh`"
      :series="tariff"
      :steps
      :height="85"
    />
  </TimeLine>
</template>
