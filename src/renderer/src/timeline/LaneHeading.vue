<script setup lang="ts">
import type { Series } from './lane'

defineProps<{
  title: string
  unit?: string
  rightUnit?: string
  legend: Pick<Series, 'label' | 'colour' | 'shape' | 'opacity'>[]
}>()
</script>

<template>
  <div class="heading row small">
    <span class="title"
      ><strong>{{ title }}</strong> <span class="muted">{{ unit }}</span></span
    >
    <span class="legend row wrap grow muted">
      <template v-for="({ label, colour, shape, opacity }, k) in legend" :key="k">
        <span v-if="label" class="row entry">
          <span
            class="swatch"
            :class="shape"
            :style="{ color: colour, opacity: shape === 'band' ? (opacity ?? 1) + 0.15 : 1 }"
          />
          <span class="clip">{{ label }}</span>
        </span>
      </template>
      <slot />
    </span>
    <span v-if="rightUnit" class="muted title">{{ rightUnit }}</span>
  </div>
</template>

<style scoped>
.heading {
  position: relative;
  align-items: baseline;
  gap: 14px;
  padding: 5px 0 2px;
  background: var(--surface);
  z-index: 1;
}

.title {
  white-space: nowrap;
}

.legend {
  gap: 0 12px;
}

.entry {
  gap: 5px;
  max-width: 200px;
  align-items: baseline;
}

.swatch {
  background: currentColor;
}

.line,
.level,
.dashed {
  align-self: center;
  width: 13px;
  height: 0;
  border-top: 2px solid;
  border-radius: 0;
  background: none;
}

.dashed {
  border-top-style: dotted;
}
</style>
