<script setup lang="ts">
import { computed } from 'vue'
import type { Week } from '../../../../contract/week-documents'
import { nameOf } from '../../../../core/site/names'
import { unitOf } from '../../day/products'
import { useNavigation } from '../../stores/navigation'
import ChartLane from '../../timeline/ChartLane.vue'
import MovableLane from '../../timeline/MovableLane.vue'
import TimeLine from '../../timeline/TimeLine.vue'
import DayHeads from './DayHeads.vue'
import DeliveryMarks from './DeliveryMarks.vue'
import { weekLanes, weekReadout, weekView } from './week-lanes'

const props = defineProps<{ week: Week }>()
const navigation = useNavigation()
const site = computed(() => props.week.input.site)
const view = computed(() => weekView(props.week))
const lanes = computed(() => weekLanes(view.value))
const steps = computed(() => view.value.steps.length)
const stockUnit = computed(() => [...new Set(site.value.products.map(({ id }) => unitOf(site.value, id)))].join(', '))
</script>

<template>
  <div class="card week">
    <TimeLine
      :day="view.day"
      :row-names="[...site.machines.map(nameOf), 'Deliveries']"
      label="The week's schedule"
      :readout="(t) => weekReadout(view, t)"
      @pick="(t) => navigation.goToDay(view.day.steps[t].date)"
    >
      <DayHeads :week @open="navigation.goToDay" />
      <ChartLane title="Prices" :unit="`${site.currency}/MWh`" :series="lanes.prices" :steps :height="70" />
      <ChartLane title="Power" unit="MW" :series="lanes.power" :steps :height="56" />
      <MovableLane v-if="site.machines.length" :input="week.input" :day="view.day" :steps="view.steps" />
      <template v-if="site.products.length">
        <ChartLane title="Stocks" :unit="stockUnit" :series="lanes.stocks" :steps :height="64" />
        <DeliveryMarks :week />
      </template>
      <ChartLane
        v-if="site.battery"
        title="Battery"
        unit="MWh"
        :series="lanes.battery"
        :steps
        :height="40"
        :top="site.battery.capacityMwh"
      />
    </TimeLine>
  </div>
</template>

<style scoped>
.week {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: min(100cqh - 190px, 760px);
  max-height: 900px;
  padding: 6px 12px 8px 14px;
  cursor: pointer;
}
</style>
