<script setup lang="ts">
import { computed, ref, useId } from 'vue'

/** Labels any control: `<FormField v-slot="field" label="…"><select v-bind="field" /></FormField>`. */
const props = defineProps<{ label: string; help?: string; error?: string; hideLabel?: boolean }>()
const id = useId()
/** Why the control stopped its form, until that is edited. */
const refusal = ref('')
const fault = computed(() => props.error || refusal.value)
const control = computed(() => ({
  id,
  'aria-describedby': fault.value || props.help ? `${id}-note` : undefined,
  'aria-invalid': fault.value ? true : undefined,
}))

function explainRefusal({ target }: Event): void {
  const { form, validity, validationMessage } = target as HTMLInputElement
  refusal.value = validity.valueMissing && !validity.customError ? 'Fill this in.' : validationMessage
  form?.addEventListener('input', () => (refusal.value = ''), { once: true })
}
</script>

<template>
  <div class="field" @invalid.capture="explainRefusal">
    <label :for="id" :class="{ 'visually-hidden': hideLabel }">{{ label }}</label>
    <slot v-bind="control" />
    <p v-if="fault" :id="`${id}-note`" class="error" role="alert">{{ fault }}</p>
    <p v-else-if="help" :id="`${id}-note`" class="muted small">{{ help }}</p>
  </div>
</template>
