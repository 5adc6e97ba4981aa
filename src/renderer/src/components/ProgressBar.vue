<script setup lang="ts">
import { formatPercent } from '../lib/format'

/** `done` runs from 0 to 1; without it the bar only shows that work goes on. */
defineProps<{ label: string; done?: number }>()
defineEmits<{ cancel: [] }>()
</script>

<template>
  <div class="row progress">
    <div class="stack tight grow">
      <div class="row">
        <span class="grow clip">{{ label }}</span>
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
