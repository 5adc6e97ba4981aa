<script setup lang="ts">
import { computed, ref, useTemplateRef, watch, watchPostEffect } from 'vue'
import FormField from '../../components/FormField.vue'
import { decimalMark, formatEditable, parseNumber } from '../../lib/format'

/** Several sizes in one field. */
defineProps<{ label: string }>()
const model = defineModel<number[]>({ required: true })
const input = useTemplateRef('input')
const text = ref(model.value.map((size) => formatEditable(size)).join('; '))

// A comma parts two sizes unless it is the planner's decimal mark and has a digit right after it.
const parts = computed(() => text.value.split(decimalMark() === ',' ? /[;\s]|,(?!\d)/ : /[;,\s]/).filter(Boolean))
const sizes = computed(() => parts.value.map((part) => parseNumber(part) ?? NaN))
const error = computed(() => (sizes.value.every((size) => size >= 0) ? '' : 'Enter sizes such as 4; 8; 12.'))

watch(sizes, () => !error.value && (model.value = sizes.value))
watchPostEffect(() => input.value?.setCustomValidity(error.value))
</script>

<template>
  <FormField v-slot="field" :label :error
    ><input v-bind="field" ref="input" v-model="text" autocomplete="off"
  /></FormField>
</template>
