<script setup lang="ts">
import type { SiteFault } from '../../../../../core/site/fault'
import { FIELDS } from '../../../../../core/site/fields'
import { WORKING_HOURS } from '../../../../../core/site/first-site'
import FormField from '../../../components/FormField.vue'
import NumberField from '../../../components/NumberField.vue'
import type { Answers } from './answers'

defineProps<{ faults: SiteFault[] }>()
const answers = defineModel<Answers>({ required: true })
const TEXTS = ['name', 'timeZone', 'currency'] as const
const FIGURES = [
  { key: 'baseLoadMw', label: 'Base load', unit: 'MW', help: 'What the plant draws with its machines off.' },
  { key: 'solarMw', label: 'Solar panels', unit: 'MWp', help: 'Their rated power, if there are any.' },
  { key: 'batteryMwh', label: 'Battery', unit: 'MWh', help: 'Taken to fill in two hours, at 95% each way.' },
] as const
</script>

<template>
  <div class="columns">
    <FormField
      v-for="key in TEXTS"
      :key
      v-slot="field"
      :label="FIELDS[key].label"
      :help="FIELDS[key].help"
      :error="faults.find(({ path }) => path[0] === key)?.message"
    >
      <input
        v-bind="field"
        v-model="answers[key]"
        autocomplete="off"
        :list="key === 'timeZone' ? 'time-zones' : undefined"
      />
    </FormField>
  </div>
  <FormField
    v-slot="field"
    label="Working hours"
    help="Choose the nearest. The Calendar tab takes any shifts and holidays later."
  >
    <select v-bind="field" v-model="answers.hours">
      <option v-for="({ label }, k) in WORKING_HOURS" :key="k" :value="k">{{ label }}</option>
    </select>
  </FormField>
  <div class="columns">
    <NumberField
      v-for="{ key, ...words } in FIGURES"
      :key
      v-model="answers[key]"
      v-bind="words"
      placeholder="none"
      :min="0"
      optional
    />
  </div>
</template>
