<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, nextTick, ref, useTemplateRef, watch, watchPostEffect } from 'vue'
import { formatEditable, parseNumber } from '../lib/format'
import FormField from './FormField.vue'

/** A number in the planner's locale. It reaches the model on Enter or on leaving, and only when it is valid. */
const props = defineProps<{
  label: string
  unit?: string
  help?: string
  error?: string
  placeholder?: string
  min?: number
  max?: number
  /** The most that are shown. */
  decimals?: number
  /** Shows all of them, so that a column lines up. */
  padded?: boolean
  integer?: boolean
  /** Empty is allowed, and gives `undefined`. */
  optional?: boolean
  hideLabel?: boolean
  disabled?: boolean
}>()
const model = defineModel<number | undefined>()
const text = ref('')
const fault = ref('')
const input = useTemplateRef<HTMLInputElement>('input')
const { width: unitWidth } = useElementSize(useTemplateRef<HTMLElement>('suffix'))

const shown = computed(() =>
  model.value === undefined ? '' : formatEditable(model.value, props.decimals, props.padded),
)
/** Text that was not touched stands for the model itself, not for its rounded figure. */
const typed = computed(() => (text.value === shown.value ? model.value : parseNumber(text.value)))

function show(): void {
  text.value = shown.value
  fault.value = ''
}
watch(shown, show, { immediate: true })

function faultOf(value: number | undefined): string {
  if (value === undefined) return props.optional && !text.value.trim() ? '' : 'Enter a number.'
  if (props.integer && !Number.isInteger(value)) return 'Enter a whole number.'
  if (props.min !== undefined && value < props.min) return `At least ${formatEditable(props.min)}.`
  if (props.max !== undefined && value > props.max + 1e-9) return `At most ${formatEditable(props.max)}.`
  return ''
}

function commit(): void {
  const value = typed.value
  fault.value = faultOf(value)
  if (fault.value) return
  model.value = value
  // The owner may round the number to what it had already, which no watcher would see.
  void nextTick(show)
}

// Keeps a form from being sent while the field shows something else than its model.
watchPostEffect(() => input.value?.setCustomValidity(faultOf(typed.value)))
</script>

<template>
  <FormField v-slot="field" :label :help :hide-label :error="fault || error">
    <span class="box">
      <input
        v-bind="field"
        ref="input"
        v-model="text"
        inputmode="decimal"
        autocomplete="off"
        :placeholder
        :disabled
        :style="unit ? { paddingRight: `${unitWidth + 13}px` } : undefined"
        @change="commit"
      />
      <span v-if="unit" ref="suffix" class="unit muted small clip">{{ unit }}</span>
    </span>
  </FormField>
</template>

<style scoped>
.box {
  position: relative;
  display: flex;
  align-items: center;
}

input {
  width: 100%;
  font-variant-numeric: tabular-nums;
  text-align: right;
}

.unit {
  position: absolute;
  right: 8px;
  max-width: 11ch;
  pointer-events: none;
}
</style>
