<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-vue-next'

const { tone = 'info', title = '' } = defineProps<{ tone?: 'info' | 'good' | 'warning' | 'danger'; title?: string }>()
const ICONS = { info: Info, good: CircleCheck, warning: TriangleAlert, danger: CircleAlert }
</script>

<template>
  <div class="notice" :class="`tone-${tone}`" :role="tone === 'danger' ? 'alert' : 'status'">
    <component :is="ICONS[tone]" aria-hidden="true" />
    <div class="text grow">
      <strong v-if="title">{{ `${title} ` }}</strong>
      <slot />
    </div>
    <div v-if="$slots.actions" class="actions row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  gap: 8px;
  padding: 8px 12px;
  border: 1px solid;
  border-color: color-mix(in srgb, currentColor 22%, transparent);
  border-radius: 8px;
}

.notice > svg {
  margin-top: 1px;
}

.text {
  color: var(--text);
  overflow-wrap: anywhere;
}

.actions {
  flex: none;
  align-self: flex-start;
  margin: -4px -6px -4px 0;
}
</style>
