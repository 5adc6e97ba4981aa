<script setup lang="ts">
import { Lock } from 'lucide-vue-next'
import { computed } from 'vue'
import type { Plant } from '../../../core/site/schema'
import { productColour } from '../charts/palette'
import { barText, type MachineBar } from './machine-bars'

/** Each kind has a shape of its own, and each product a number, so that neither rests on a label or on colour. */
const props = defineProps<{ site: Plant; bar: MachineBar }>()
const j = computed(() => props.site.products.findIndex(({ id }) => id === props.bar.product))
</script>

<template>
  <span
    class="bar"
    :class="[bar.kind, { locked: bar.locked }]"
    :style="bar.kind === 'run' ? { backgroundColor: productColour(j) } : undefined"
  >
    <Lock v-if="bar.locked" aria-hidden="true" />
    <span class="name">{{ barText(site, bar) }}</span>
    <span v-if="bar.kind === 'run' && site.products.length > 1" class="number digits">{{ j + 1 }}</span>
  </span>
</template>

<style scoped>
.bar {
  display: flex;
  align-items: center;
  overflow: hidden;
  border-radius: 3px;
  font-size: 11px;
  font-weight: 520;
  container-type: inline-size;
}

svg.lucide {
  flex: none;
  width: 11px;
  height: 11px;
  margin: 0 -2px 0 5px;
}

/* A name that does not fit is cut between words where it can be. */
.name {
  display: -webkit-box;
  margin: 0 3px;
  padding: 0 2px;
  overflow: hidden;
  overflow-wrap: anywhere;
  border-radius: 2px;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 1;
}

:is(.down, .blocked, .warm-up) .name {
  background: var(--surface);
}

.number {
  display: none;
  margin: 0 auto;
  font-size: 10px;
  line-height: 1;
}

@container (max-width: 60px) {
  .name {
    display: none;
  }

  .number {
    display: block;
  }
}

@container (max-width: 24px) {
  svg.lucide {
    display: none;
  }
}

@container (max-width: 6px) {
  .number {
    display: none;
  }
}

.run {
  color: var(--on-product);
}

.run.locked {
  box-shadow:
    inset 0 0 0 2px var(--text),
    inset 0 0 0 3px var(--surface);
}

.unavailable {
  background: repeating-linear-gradient(135deg, var(--sunken) 0 4px, var(--line) 4px 6px);
}

.warm-up {
  background: linear-gradient(to bottom right, transparent 49%, var(--line-strong) 51%);
}

.down {
  background:
    repeating-linear-gradient(45deg, transparent 0 4px, var(--danger) 4px 5px),
    repeating-linear-gradient(135deg, var(--danger-soft) 0 4px, var(--danger) 4px 5px);
  box-shadow: inset 0 0 0 1px var(--danger);
  color: var(--danger);
}

.blocked {
  background: repeating-linear-gradient(90deg, var(--surface) 0 3px, var(--line-strong) 3px 4px);
  box-shadow: inset 0 0 0 1px var(--text);
}

.still {
  outline: 1px dashed var(--muted);
  outline-offset: -1px;
  color: var(--muted);
}
</style>
