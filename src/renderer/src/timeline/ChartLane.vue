<script setup lang="ts">
import { computed, inject } from 'vue'
import ChartView from '../charts/ChartView.vue'
import { GUTTER, gutterFor, laneConfig, type Series } from './lane'
import LaneHeading from './LaneHeading.vue'

/** `height` is its least, in pixels; it grows with the time line. `top` is the least that the left axis reaches. */
const props = defineProps<{
  title: string
  unit: string
  rightUnit?: string
  series: Series[]
  steps: number
  height: number
  top?: number
}>()
const gutter = inject(GUTTER)
const config = computed(() => laneConfig(props.series, props.steps, gutter?.value ?? gutterFor([]), props.top))
</script>

<template>
  <LaneHeading :title :unit :right-unit :legend="series" />
  <div class="lane" :style="{ flex: `${height} 0 ${height}px` }">
    <div class="fill"><ChartView :config :label="`${title} over time, in ${unit}`" /></div>
  </div>
</template>

<style scoped>
.lane {
  position: relative;
}

.fill {
  position: absolute;
  inset: 0;
}
</style>
