<script setup lang="ts">
import { computed } from 'vue'
import { dayPrices } from '../../../core/market/prices'
import type { DayInput } from '../../../core/model/input'
import type { DayResult } from '../../../core/model/schedule'
import { nameOf } from '../../../core/site/names'
import { deliveryDay } from '../../../core/time/day'
import { unitOf } from '../day/products'
import { levelsOf } from '../day/levels'
import ChartLane from './ChartLane.vue'
import { dayLanes } from './day-lanes'
import { dayReadout } from './day-readout'
import MachineLane from './MachineLane.vue'
import MovableLane from './MovableLane.vue'
import TimeLine from './TimeLine.vue'

/** A planned day. With `now` it is a running one, and also shows the sun against its forecast. */
const props = defineProps<{ input: DayInput; result: DayResult; now?: number; assumed?: number[]; movable?: boolean }>()
const site = computed(() => props.input.site)
const day = computed(() => deliveryDay(props.input.date, site.value))
const view = computed(() => ({
  ...props,
  day: day.value,
  prices: dayPrices(site.value, day.value, props.input.prices),
  levels: levelsOf(props.input, props.result),
}))
const lanes = computed(() => dayLanes(view.value))
const steps = computed(() => day.value.steps.length)
const stockUnit = computed(() => [...new Set(site.value.products.map(({ id }) => unitOf(site.value, id)))].join(', '))
</script>

<template>
  <div class="card day">
    <TimeLine
      :day
      :now
      :row-names="site.machines.map(nameOf)"
      label="The day's schedule"
      :readout="(t) => dayReadout(view, t)"
    >
      <ChartLane v-if="lanes.sun" title="Sun" unit="MW" :series="lanes.sun" :steps :height="58" />
      <ChartLane
        title="Purchases"
        unit="MW"
        :right-unit="`${site.currency}/MWh`"
        :series="lanes.purchases"
        :steps
        :height="lanes.sun ? 84 : 130"
      />
      <component
        :is="movable ? MovableLane : MachineLane"
        v-if="site.machines.length"
        :input
        :day
        :steps="result.steps"
      />
      <ChartLane
        v-if="site.battery"
        title="Battery"
        unit="MWh"
        :series="lanes.battery"
        :steps
        :height="52"
        :top="site.battery.capacityMwh"
      />
      <ChartLane
        v-if="site.products.length"
        title="Stocks"
        :unit="stockUnit"
        :series="lanes.stocks"
        :steps
        :height="60"
      />
    </TimeLine>
  </div>
</template>

<style scoped>
.day {
  display: flex;
  flex: 1;
  flex-direction: column;
  max-height: 900px;
  padding: 6px 12px 8px 14px;
}
</style>
