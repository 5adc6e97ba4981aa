<script setup lang="ts">
import { computed } from 'vue'
import type { DayInput } from '../../../core/model/input'
import type { Step } from '../../../core/model/schedule'
import { nameIn, nameOf } from '../../../core/site/names'
import type { DeliveryDay } from '../../../core/time/day'
import { edgeLabels } from '../../../workflow/times'
import { productColour } from '../charts/palette'
import LaneHeading from './LaneHeading.vue'
import { machineBars } from './machine-bars'

const props = defineProps<{ input: DayInput; day: DeliveryDay; steps: Step[] }>()
const IDLE_TEXT = { 'warm-up': 'Warm-up', down: 'Down', unavailable: 'Unavailable' }

const legend = computed(() =>
  props.input.site.products.map((p, j) => ({ label: nameOf(p), colour: productColour(j), shape: 'area' as const })),
)
const rows = computed(() => {
  const { products, machines } = props.input.site
  const edges = edgeLabels(props.day)
  const share = (steps: number): string => `${(steps / props.steps.length) * 100}%`
  return machines.map((machine) => {
    const bars = machineBars(machine, props.input, props.day, props.steps).map(({ from, to, kind, product = '' }) => ({
      kind,
      text: kind === 'run' ? nameIn(products, product) : IDLE_TEXT[kind],
      when: `${edges[from]} to ${edges[to]}`,
      style: {
        left: share(from),
        width: `calc(${share(to - from)} - 1px)`,
        background: kind === 'run' ? productColour(products.findIndex(({ id }) => id === product)) : undefined,
      },
    }))
    const said = bars.map(({ text, when }) => `${text} ${when}`).join(', ') || 'stands still'
    return { id: machine.id, name: nameOf(machine), bars, said }
  })
})
</script>

<template>
  <LaneHeading title="Machines" :legend />
  <div v-for="{ id, name, bars, said } in rows" :key="id" class="machine" role="img" :aria-label="`${name}: ${said}`">
    <span class="name clip small muted" :title="name">{{ name }}</span>
    <div class="track">
      <span v-for="bar in bars" :key="bar.when" class="bar" :class="bar.kind" :style="bar.style">
        <span>{{ bar.text }}</span>
      </span>
    </div>
  </div>
</template>

<style scoped>
.machine {
  display: grid;
  flex: 12 0 22px;
  grid-template-columns: var(--gutter-left) 1fr var(--gutter-right);
  max-height: 34px;
  padding: 1px 0;
}

.name {
  align-self: center;
  padding-right: 6px;
  text-align: right;
}

.track {
  position: relative;
  border-radius: 3px;
  background-color: color-mix(in srgb, var(--line) 35%, transparent);
}

.bar {
  position: absolute;
  display: flex;
  align-items: center;
  height: 100%;
  border-radius: 3px;
  background: repeating-linear-gradient(135deg, var(--sunken) 0 4px, var(--line) 4px 6px);
  font-size: 11px;
  font-weight: 520;
  container-type: inline-size;
}

/* A name that does not fit is cut between words where it can be. */
.bar span {
  display: -webkit-box;
  padding: 0 5px;
  overflow: hidden;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 1;
}

@container (max-width: 60px) {
  .bar span {
    display: none;
  }
}

.run {
  color: var(--on-product);
}

.down {
  background: var(--danger-soft);
  box-shadow: inset 0 0 0 1px var(--danger);
  color: var(--danger);
}
</style>
