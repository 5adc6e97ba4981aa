<script setup lang="ts">
import { computed } from 'vue'
import type { DayRecord } from '../../../contract/day-record'
import { DEFAULT_OUTLOOK_UPDATE } from '../../../core/forecast/outlook'
import { CONTROLLERS } from '../../../core/methods'
import { CONTROLLER_TEXT, methodLabel } from '../lib/methods'
import { useDay } from '../stores/day'
import FormField from './FormField.vue'
import NumberField from './NumberField.vue'

const props = defineProps<{ record: DayRecord }>()
const day = useDay()
const choices = computed(() => props.record.choices)
const controller = computed({ get: () => choices.value.controller, set: (value) => day.adopt({ controller: value }) })
const outlook = computed({
  get: () => choices.value.outlookUpdate ?? DEFAULT_OUTLOOK_UPDATE,
  set: (value) => day.adopt({ outlookUpdate: value }),
})
</script>

<template>
  <div class="row top">
    <FormField v-slot="field" class="grow" label="Controller" :help="CONTROLLER_TEXT[controller].detail">
      <select v-bind="field" v-model="controller">
        <option v-for="name in CONTROLLERS" :key="name" :value="name">
          {{ methodLabel(CONTROLLER_TEXT[name]) }}{{ name === 'auto' ? ' (recommended)' : '' }}
        </option>
      </select>
    </FormField>
    <NumberField
      v-if="controller === 'look-ahead'"
      class="tau"
      label="Steps ahead (τ)"
      integer
      :min="1"
      :model-value="choices.tau ?? 2"
      @update:model-value="day.adopt({ tau: $event })"
    />
  </div>
  <div class="columns">
    <NumberField
      label="Steady threshold"
      help="Machines are rescheduled only when that saves more than this."
      placeholder="Automatic"
      optional
      :unit="record.site.currency"
      :min="0"
      :model-value="choices.steadyThreshold"
      @update:model-value="day.adopt({ steadyThreshold: $event })"
    />
    <FormField
      v-slot="field"
      label="The sun so far moves the outlook"
      help="A dull morning then lowers what is expected of the afternoon."
    >
      <select v-bind="field" v-model="outlook">
        <option :value="0">Not at all</option>
        <option :value="0.5">Half as far</option>
        <option :value="1">As far as errors persist</option>
      </select>
    </FormField>
  </div>
</template>

<style scoped>
.top {
  align-items: flex-start;
  gap: var(--gap);
}

.tau {
  width: 110px;
}
</style>
