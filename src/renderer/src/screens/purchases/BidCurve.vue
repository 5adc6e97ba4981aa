<script setup lang="ts">
import { computed } from 'vue'
import { clearBid, type BidPoint } from '../../../../core/market/bids'
import { clamp, mean } from '../../../../core/numbers'

export interface CurveScale {
  price: [low: number, high: number]
  mw: [low: number, high: number]
}

/** Power against price, as the mean of these curves. The band is where the price is likely to land. */
const props = defineProps<{ curves: BidPoint[][]; scale: CurveScale; price: number; band?: [number, number] }>()
const share = (value: number, [low, high]: [number, number]): number => clamp((value - low) / (high - low), 0, 1)
const x = (price: number): number => 100 * share(price, props.scale.price)
const y = (mw: number): number => 95 - 88 * share(mw, props.scale.mw)

const line = computed(() => {
  const [low, high] = props.scale.price
  const prices = props.curves.flat().map(({ price }) => price)
  const edges = [...prices.filter((price) => price > low && price < high).sort((a, b) => a - b), high]
  const heightAt = (price: number): number => y(mean(props.curves.map((points) => clearBid({ points }, price))))
  return `M0 ${heightAt(edges[0])}${edges.map((price) => `V${heightAt(price)}H${x(price)}`).join('')}`
})
</script>

<template>
  <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
    <rect v-if="band" class="band" :x="x(band[0])" :width="Math.max(0, x(band[1]) - x(band[0]))" height="100" />
    <path class="area" :d="`${line}V${y(0)}H0Z`" />
    <path class="curve" :d="line" />
    <path class="price" :d="`M${x(price)} 0V100`" />
  </svg>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  height: var(--curve-height, 26px);
}

path {
  fill: none;
  stroke-width: 1.5;
  vector-effect: non-scaling-stroke;
}

.band {
  fill: var(--price);
  opacity: 0.13;
}

.area {
  fill: var(--day-ahead);
  opacity: 0.22;
}

.curve {
  stroke: var(--day-ahead);
}

.price {
  stroke: var(--price);
}
</style>
