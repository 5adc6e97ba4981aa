<script setup lang="ts">
import { computed } from 'vue'
import type { Lock } from '../../../contract/day-record'
import type { DayInput } from '../../../core/model/input'
import type { Step } from '../../../core/model/schedule'
import { nameOf } from '../../../core/site/names'
import type { DeliveryDay } from '../../../core/time/day'
import { edgeLabels } from '../../../workflow/times'
import BarMark from './BarMark.vue'
import LaneHeading from './LaneHeading.vue'
import { barText, machineBars, type MachineBar } from './machine-bars'
import type { Handling } from './use-handling'

/** With `handling`, its bars can be picked and dragged. */
const props = defineProps<{ input: DayInput; day: DeliveryDay; steps: Step[]; locks?: Lock[]; handling?: Handling }>()
const site = computed(() => props.input.site)
const share = (steps: number): string => `${(steps / props.steps.length) * 100}%`
const place = ({ from, to }: Pick<MachineBar, 'from' | 'to'>): Record<string, string> => ({
  left: share(from),
  width: `max(1px, ${share(to - from)} - 1px)`,
})

const rows = computed(() => {
  const edges = edgeLabels(props.day)
  return site.value.machines.map((machine) => {
    const bars = machineBars(machine, props.input, props.day, props.steps, props.locks).map((bar) => ({
      ...bar,
      said: `${barText(site.value, bar)} ${edges[bar.from]} to ${edges[bar.to]}${bar.locked ? ' (locked)' : ''}`,
    }))
    return { id: machine.id, name: nameOf(machine), bars, said: bars.map(({ said }) => said).join(', ') }
  })
})
const legend = computed((): MachineBar[] => {
  const kinds = new Set(rows.value.flatMap(({ bars }) => bars.map(({ kind }) => kind)))
  return [
    ...site.value.products.map(({ id }) => ({ kind: 'run' as const, product: id })),
    ...[...kinds].filter((kind) => kind !== 'run').map((kind) => ({ kind })),
  ].map((bar) => ({ ...bar, from: 0, to: 1 }))
})
</script>

<template>
  <LaneHeading title="Machines" :legend="[]">
    <span v-for="bar in legend" :key="bar.kind + bar.product" class="row entry">
      <BarMark :site :bar class="key" aria-hidden="true" /><span class="clip">{{ barText(site, bar) }}</span>
    </span>
  </LaneHeading>
  <div v-for="{ id, name, bars, said } in rows" :key="id" class="machine">
    <span class="label clip small muted" :title="name" aria-hidden="true">{{ name }}</span>
    <div
      class="track"
      :class="{ handled: handling }"
      role="img"
      :aria-label="`${name}: ${said || 'stands still'}`"
      :tabindex="handling && 0"
      v-on="handling?.listeners(id, bars) ?? {}"
    >
      <BarMark v-for="bar in bars" :key="bar.from" :site :bar :style="place(bar)" :title="bar.said" />
      <span v-if="handling?.picked?.machine === id" class="picked" :style="place(handling.picked)" />
      <span v-if="handling?.ghost?.machine === id" class="ghost" :style="place(handling.ghost)" />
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

.label {
  align-self: center;
  padding-right: 6px;
  text-align: right;
}

.entry {
  gap: 5px;
  max-width: 200px;
}

.key {
  flex: none;
  width: 14px;
  height: 13px;
}

.track {
  position: relative;
  border-radius: 3px;
  background-color: color-mix(in srgb, var(--line) 35%, transparent);
}

.track > * {
  position: absolute;
  height: 100%;
}

.handled {
  touch-action: none;
  user-select: none;
}

.picked,
.ghost {
  z-index: 2;
  border-radius: 3px;
  outline: 2px solid var(--accent);
  outline-offset: 1px;
  pointer-events: none;
}

.ghost {
  outline-style: dashed;
  background: color-mix(in srgb, var(--accent) 35%, transparent);
}
</style>
