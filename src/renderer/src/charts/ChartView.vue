<script setup lang="ts" generic="Type extends ChartType">
import { Chart, type ChartConfiguration, type ChartType } from 'chart.js'
import { useTemplateRef, watchPostEffect } from 'vue'
import { numberLocale } from '../lib/format'
import { applyChartDefaults } from './defaults'
import { palette } from './palette'

/** `label` says in words what the chart shows. With no `height` in pixels it fills its parent. */
const props = defineProps<{ config: ChartConfiguration<Type, unknown[]>; label: string; height?: number }>()
const canvas = useTemplateRef<HTMLCanvasElement>('canvas')

// Nothing animates, so drawing afresh is as smooth as updating, and no option of the last chart lingers.
watchPostEffect((onCleanup) => {
  if (!canvas.value) return
  applyChartDefaults(palette.value, numberLocale.value)
  const chart = new Chart(canvas.value, props.config)
  onCleanup(() => chart.destroy())
})
</script>

<template>
  <div class="chart" :style="{ height: height ? `${height}px` : '100%' }">
    <canvas ref="canvas" role="img" :aria-label="label" />
  </div>
</template>

<style scoped>
.chart {
  position: relative;
  min-width: 0;
}

canvas {
  position: absolute;
}
</style>
