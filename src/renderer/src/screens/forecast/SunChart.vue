<script setup lang="ts">
import { computed } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import type { DayPrices } from '../../../../core/market/prices'
import { sum } from '../../../../core/numbers'
import { meanCurve } from '../../../../core/forecast/forecast'
import type { DeliveryDay } from '../../../../core/time/day'
import { dayAheadOf } from '../../../../workflow/record'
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
const estimate = computed(() => (props.record.prices ? undefined : dayAheadOf(props.record)))
const tariff = computed((): Series[] => {
  const { dayAhead: colour, intraday } = palette.value
  const values = props.prices?.dayAhead ?? []
  if (!estimate.value)
    return [
      { label: 'Day-ahead', colour, shape: 'line', values },
      { label: 'Intraday', colour: intraday, shape: 'dashed', values: props.prices?.intraday ?? [] },
    ]
  const { p10, p90 } = estimate.value
  const range: Series[] = p90
    ? [{ label: '8 days in 10', colour, shape: 'band', opacity: 0.16, floor: p10, values: p90 }]
    : []
  return [{ label: 'Day-ahead, estimated', colour, shape: 'dashed', values }, ...range]
})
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
          {
            label: estimate.value ? 'Day-ahead, estimated' : 'Day-ahead',
            colour: dayAhead,
            value: formatPrice(prices.dayAhead[t]),
          },
          { label: 'Intraday', colour: intraday, value: formatPrice(prices.intraday[t]) },
        ]
      : []),
  ]
}
</script>

<template>
  <TimeLine v-if="record.forecast || prices" :day="delivery" label="Sun and prices" :readout>
    <ChartLane v-if="record.forecast" title="Sun" :unit :series="fan" :steps :height="130" />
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
