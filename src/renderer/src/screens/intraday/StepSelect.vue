<script setup lang="ts">
import { computed } from 'vue'
import { range } from '../../../../core/numbers'
import type { DeliveryDay } from '../../../../core/time/day'
import { edgeLabels } from '../../../../workflow/times'
import FormField from '../../components/FormField.vue'

/** Picks the start of a step, from `from` up to and with `to`. The number after the last step is midnight. */
const props = defineProps<{ label: string; delivery: DeliveryDay; from: number; to: number }>()
const step = defineModel<number>({ required: true })
const edges = computed(() => edgeLabels(props.delivery))
</script>

<template>
  <FormField v-slot="field" :label>
    <select v-bind="field" v-model="step" class="digits">
      <option v-for="t in range(from, to + 1)" :key="t" :value="t">{{ edges[t] }}</option>
    </select>
  </FormField>
</template>
