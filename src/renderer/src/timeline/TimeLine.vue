<script setup lang="ts">
import { computed, provide, ref } from 'vue'
import { clamp } from '../../../core/numbers'
import type { DeliveryDay } from '../../../core/time/day'
import { periodLabels } from '../../../workflow/times'
import { GUTTER, gutterFor, type Readout } from './lane'
import StepReadout from './StepReadout.vue'
import { ticksOf } from './ticks'

/** Lanes on one time axis, with one readout for all. `day` may be several (`joinDays`). Steps before `now` are locked. */
const props = defineProps<{
  day: DeliveryDay
  label: string
  readout: (t: number) => Readout[]
  now?: number
  rowNames?: string[]
}>()
/** A step was clicked, or Enter was pressed on it. */
const emit = defineEmits<{ pick: [t: number] }>()
const gutter = computed(() => gutterFor(props.rowNames ?? []))
provide(GUTTER, gutter)
const pointed = ref<number>()
const count = computed(() => props.day.steps.length)
const at = (t: number): string => `${(t / count.value) * 100}%`
const periods = computed(() => periodLabels(props.day))
const ticks = computed(() => ticksOf(props.day))

const hiddenByNow = (t: number): boolean =>
  props.now !== undefined && props.now < count.value && Math.abs(t - props.now) * props.day.stepHours < 1.75

function point(event: MouseEvent): void {
  const { left, width } = (event.currentTarget as HTMLElement).getBoundingClientRect()
  const t = Math.floor(
    ((event.clientX - left - gutter.value.left) / (width - gutter.value.left - gutter.value.right)) * count.value,
  )
  pointed.value = t >= 0 && t < count.value ? t : undefined
}

function move(by: number): void {
  pointed.value = clamp(pointed.value === undefined ? (props.now ?? 0) : pointed.value + by, 0, count.value - 1)
}

const pick = (): void => void (pointed.value !== undefined && emit('pick', pointed.value))
</script>

<template>
  <div
    class="timeline"
    role="group"
    tabindex="0"
    :aria-label="`${label}. The arrow keys read it step by step.`"
    :style="{ '--gutter-left': `${gutter.left}px`, '--gutter-right': `${gutter.right}px` }"
    @mousemove="point"
    @click="pick"
    @keydown.enter.self="pick"
    @mouseleave="pointed = undefined"
    @blur="pointed = undefined"
    @keydown.esc="pointed = undefined"
    @keydown.left.prevent="move(-1)"
    @keydown.right.prevent="move(1)"
  >
    <div class="plot" aria-hidden="true">
      <span v-for="{ t, text, midnight } in ticks" :key="t" class="tick" :class="{ midnight }" :style="{ left: at(t) }">
        <span v-if="!hiddenByNow(t)" class="time muted digits">{{ text }}</span>
      </span>
    </div>
    <slot />
    <div class="plot" aria-live="polite">
      <template v-if="now !== undefined && now < count">
        <span class="past" :style="{ width: at(now) }" />
        <span class="now" :style="{ left: at(now), width: at(1) }"><span class="time">Now</span></span>
      </template>
      <template v-if="pointed !== undefined && pointed < count">
        <span class="pointed" :style="{ left: at(pointed), width: at(1) }" />
        <StepReadout
          :period="periods[pointed]"
          :lines="readout(pointed)"
          :style="pointed < count / 2 ? { left: at(pointed + 1) } : { right: at(count - pointed) }"
        />
      </template>
    </div>
  </div>
</template>

<style scoped>
.timeline {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  padding-bottom: 20px;
  border-radius: 2px;
  outline-offset: 4px;
}

.plot {
  position: absolute;
  inset: 8px var(--gutter-right) 20px var(--gutter-left);
  pointer-events: none;
}

.plot > span {
  position: absolute;
  height: 100%;
}

.tick {
  border-left: 1px solid var(--line);
}

.midnight {
  border-left-color: var(--line-strong);
}

.time {
  position: absolute;
  top: calc(100% + 3px);
  font-size: 11px;
  transform: translateX(-50%);
}

.past {
  background-color: color-mix(in srgb, var(--muted) 9%, transparent);
}

.now {
  border-left: 2px solid var(--accent);
  background-color: color-mix(in srgb, var(--accent) 10%, transparent);
}

.now .time {
  padding: 0 8px;
  border-radius: 8px;
  background: var(--accent);
  box-shadow: 0 0 0 4px var(--surface);
  color: var(--on-accent);
  font-weight: 620;
}

/* It would cover the run that is being dragged. */
.timeline:has(.ghost, .handled:hover, .moves:hover) .readout {
  display: none;
}

.pointed {
  background-color: color-mix(in srgb, var(--text) 10%, transparent);
}
</style>
