<script setup lang="ts">
import { computed, watch } from 'vue'
import { InputError } from '../../../../../core/errors'
import { FIELDS } from '../../../../../core/site/fields'
import type { MachineLine } from '../../../../../core/site/first-site'
import { listText } from '../../../../../core/site/names'
import type { Site } from '../../../../../core/site/schema'
import FormField from '../../../components/FormField.vue'
import { formatEditable } from '../../../lib/format'
import { parseMachineSheet, type MachineSheet } from '../machine-sheet'

/** Machines as cells of a spreadsheet, with how they were read. `read` gives none while the text has a fault. */
const props = defineProps<{ site?: Site }>()
const emit = defineEmits<{ read: [lines: MachineLine[]] }>()
const text = defineModel<string>({ required: true })
const EXAMPLE = 'Machine; Product; Rate (t/h); Power (kW)\nMill 1; Flour; 10; 800\nMill 1; Semolina; 8; 700'

const sheet = computed((): MachineSheet & { error?: string } => {
  try {
    return text.value.trim() ? parseMachineSheet(text.value, props.site?.products) : { lines: [], unused: [] }
  } catch (error) {
    if (error instanceof InputError) return { lines: [], unused: [], error: error.message }
    throw error
  }
})
watch(sheet, ({ lines }) => emit('read', lines), { immediate: true })

const rateText = ({ minRate, maxRate, unit = 't' }: MachineLine): string =>
  `${[...new Set([minRate, maxRate])].map((rate) => formatEditable(rate)).join(' to ')} ${unit}/h`
const rulesText = ({ rules }: MachineLine): string =>
  Object.entries(rules)
    .map(([name, value]) => `${FIELDS[`machines.${name}`].label} ${formatEditable(value, 2)}`)
    .join(', ')
</script>

<template>
  <FormField
    v-slot="field"
    label="Machine, product, rate per hour and power in MW, a line each"
    help="Paste the cells from a spreadsheet, or type them with semicolons. With headings, the power may be in kW, and there may be more columns: Slowest rate, Energy per unit, Start cost, Shortest run and the like."
    :error="sheet.error"
  >
    <textarea v-bind="field" v-model="text" rows="5" required :placeholder="EXAMPLE" />
  </FormField>
  <table v-if="sheet.lines.length" class="table" aria-label="Machines as they were read">
    <thead>
      <tr>
        <th scope="col">Machine</th>
        <th scope="col">Product</th>
        <th scope="col" class="number">Rate</th>
        <th scope="col" class="number">Power at full rate</th>
        <th scope="col">Rules</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(line, k) in sheet.lines" :key="k">
        <td>{{ line.machine }}</td>
        <td>{{ line.product }}</td>
        <td class="number">{{ rateText(line) }}</td>
        <td class="number">{{ formatEditable(line.baseMw + (line.kwhPerUnit * line.maxRate) / 1000, 3) }} MW</td>
        <td class="muted small">{{ rulesText(line) }}</td>
      </tr>
    </tbody>
  </table>
  <p v-if="sheet.unused.length" class="muted small">Not used: {{ listText(sheet.unused) }}.</p>
</template>

<style scoped>
textarea {
  tab-size: 26;
  white-space: pre;
}
</style>
