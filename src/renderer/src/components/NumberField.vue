<script setup lang="ts">
import { ref, watch } from 'vue'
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

function show(): void {
  text.value = model.value === undefined ? '' : formatEditable(model.value, props.decimals, props.padded)
  fault.value = ''
}
watch(model, show, { immediate: true })

function faultOf(value: number | undefined): string {
  if (value === undefined) return props.optional && !text.value.trim() ? '' : 'Enter a number.'
  if (props.integer && !Number.isInteger(value)) return 'Enter a whole number.'
  if (props.min !== undefined && value < props.min) return `At least ${formatEditable(props.min)}.`
  if (props.max !== undefined && value > props.max) return `At most ${formatEditable(props.max)}.`
  return ''
}

/** Keeps a form from being sent while the field shows something else than its model. */
function check(event: Event): void {
  if (event.target instanceof HTMLInputElement) event.target.setCustomValidity(faultOf(parseNumber(text.value)))
}

function commit(): void {
  const value = parseNumber(text.value)
  fault.value = faultOf(value)
  if (!fault.value) model.value = value
}

const input = ref<HTMLInputElement>()
watch(model, () => input.value?.setCustomValidity(''))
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
        :style="unit ? { paddingRight: `calc(${Math.min(unit.length, 9) * 1.15}ch + 14px)` } : undefined"
        @input="check"
        @change="commit"
      />
      <span v-if="unit" class="unit muted small clip">{{ unit }}</span>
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
