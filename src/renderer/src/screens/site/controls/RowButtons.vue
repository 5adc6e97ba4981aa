<script setup lang="ts">
import { ArrowUp, CalendarRange, Trash2 } from 'lucide-vue-next'

/** At the end of a row of a `RowTable`. `more` names what the row can unfold. */
defineProps<{ row: string; more?: string; unfolded: boolean; movable: boolean }>()
defineEmits<{ unfold: []; up: []; remove: [] }>()
</script>

<template>
  <button
    v-if="more && !unfolded"
    class="button quiet icon"
    :aria-label="`${more}, ${row}`"
    :title="more"
    @click="$emit('unfold')"
  >
    <CalendarRange aria-hidden="true" />
  </button>
  <button
    v-if="movable"
    class="up button quiet icon"
    :aria-label="`Move ${row} up`"
    title="Move up"
    @click="$emit('up')"
  >
    <ArrowUp aria-hidden="true" />
  </button>
  <button class="button quiet icon" :aria-label="`Remove ${row}`" title="Remove" @click="$emit('remove')">
    <Trash2 aria-hidden="true" />
  </button>
</template>

<style scoped>
.button.icon {
  color: var(--muted);
}
</style>
