<script setup lang="ts">
import { computed, useId } from 'vue'

/** Labels any control: `<FormField v-slot="field" label="…"><select v-bind="field" /></FormField>`. */
const props = defineProps<{ label: string; help?: string; error?: string; hideLabel?: boolean }>()
const id = useId()
const control = computed(() => ({
  id,
  'aria-describedby': props.error || props.help ? `${id}-note` : undefined,
  'aria-invalid': props.error ? true : undefined,
}))
</script>

<template>
  <div class="field">
    <label :for="id" :class="{ 'visually-hidden': hideLabel }">{{ label }}</label>
    <slot v-bind="control" />
    <p v-if="error" :id="`${id}-note`" class="error" role="alert">{{ error }}</p>
    <p v-else-if="help" :id="`${id}-note`" class="muted small">{{ help }}</p>
  </div>
</template>
