<script setup lang="ts">
import { useIntervalFn, useTimestamp } from '@vueuse/core'
import { computed, shallowRef, watch } from 'vue'
import { timeLeftText } from '../../../contract/time-left'
import { formatPercent } from '../lib/format'

/** `done` runs from 0 to 1; without it the bar only shows that work goes on. */
const props = defineProps<{ label: string; done?: number }>()
defineEmits<{ cancel: [] }>()

const now = useTimestamp({ scheduler: (tick) => useIntervalFn(tick, 1000) })
/** The bar may appear in the middle of a job, so the pace counts from where it was first seen. */
const first = shallowRef({ at: Date.now(), done: props.done ?? 0 })
watch(
  () => props.done ?? 0,
  (done, before) => {
    if (done < before) first.value = { at: Date.now(), done }
  },
)
const left = computed(() => {
  const { at, done } = first.value
  return timeLeftText((now.value - at) / 1000, ((props.done ?? 0) - done) / (1 - done))
})
</script>

<template>
  <div class="row progress">
    <div class="stack tight grow">
      <div class="row">
        <span class="grow clip">{{ label }}</span>
        <span v-if="left" class="muted">{{ left }}</span>
        <span v-if="done !== undefined" class="muted digits">{{ formatPercent(done) }}</span>
      </div>
      <div class="track" role="progressbar" :aria-label="label" :aria-valuenow="done && Math.round(done * 100)">
        <div class="fill" :class="{ endless: done === undefined }" :style="{ width: `${(done ?? 0.3) * 100}%` }" />
      </div>
    </div>
    <slot />
    <button type="button" class="button" @click="$emit('cancel')">Cancel</button>
  </div>
</template>

<style scoped>
.progress {
  gap: var(--gap);
}

.track {
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--line);
}

.fill {
  height: 100%;
  border-radius: 3px;
  background: var(--accent);
}

/* In coarse steps: a smooth sweep would take a core from the solver where there is no graphics card. */
@media (prefers-reduced-motion: no-preference) {
  .endless {
    animation: sweep 1.6s steps(12) infinite;
  }
}

@keyframes sweep {
  from {
    transform: translateX(-80%);
  }
  to {
    transform: translateX(330%);
  }
}
</style>
