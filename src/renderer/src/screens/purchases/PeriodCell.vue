<script setup lang="ts">
import { ChevronDown, ChevronRight } from 'lucide-vue-next'
import type { PeriodRow } from './use-hours'

defineProps<{ row: PeriodRow }>()
defineEmits<{ toggle: [] }>()
</script>

<template>
  <th scope="row" :class="{ inside: row.inHour, muted: row.inHour }">
    <template v-if="row.open === undefined">{{ row.label }}</template>
    <button v-else type="button" class="button quiet small" :aria-expanded="row.open" @click="$emit('toggle')">
      <component :is="row.open ? ChevronDown : ChevronRight" aria-hidden="true" /> {{ row.label }}
    </button>
  </th>
</template>

<style scoped>
th {
  white-space: nowrap;
}

.table .inside {
  padding-left: 30px;
}

.button {
  margin-left: -8px;
  padding-inline: 4px;
  color: inherit;
  font: inherit;
}
</style>
