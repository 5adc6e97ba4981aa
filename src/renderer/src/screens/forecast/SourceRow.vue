<script setup lang="ts">
import { X } from 'lucide-vue-next'

/** Where one of the day's series comes from. `name` is its file's. With `standsIn` there is nothing to take away. */
defineProps<{ label: string; name?: string; text: string; locked: boolean; standsIn?: boolean }>()
defineEmits<{ import: []; remove: [] }>()
</script>

<template>
  <li class="row">
    <h2>{{ label }}</h2>
    <p class="grow small muted">
      <strong v-if="name" class="name">{{ name }} ·</strong>
      {{ text }}
    </p>
    <template v-if="!locked">
      <button
        class="button small"
        :aria-label="`${name && !standsIn ? 'Replace' : 'Import'} ${label.toLowerCase()}`"
        @click="$emit('import')"
      >
        {{ name && !standsIn ? 'Replace…' : 'Import…' }}
      </button>
      <button
        v-if="name && !standsIn"
        class="button small quiet icon"
        :aria-label="`Remove ${label.toLowerCase()}`"
        @click="$emit('remove')"
      >
        <X aria-hidden="true" />
      </button>
    </template>
    <slot />
  </li>
</template>

<style scoped>
li {
  padding: 6px 0;
  border-top: 1px solid var(--line);
}

h2 {
  flex: none;
  width: 120px;
  font-size: 13px;
}

p {
  overflow-wrap: anywhere;
}

.name {
  color: var(--text);
}
</style>
