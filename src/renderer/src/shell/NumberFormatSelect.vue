<script setup lang="ts">
import { computed } from 'vue'
import { NUMBER_FORMATS, type Settings } from '../../../contract/settings'
import FormField from '../components/FormField.vue'
import { locale } from '../lib/format'
import { useSettings } from '../stores/settings'

const settings = useSettings()
const chosen = computed({
  get: () => settings.values.numberFormat ?? '',
  set: (tag: Settings['numberFormat'] | '') => settings.change({ numberFormat: tag || undefined }),
})
const sample = (tag: string): string => new Intl.NumberFormat(tag, { numberingSystem: 'latn' }).format(12345.6)
</script>

<template>
  <FormField v-slot="field" label="Number format">
    <select
      v-bind="field"
      v-model="chosen"
      title="How numbers are shown, typed and written to CSV. Auto is the system's way."
    >
      <option value="">{{ sample(locale) }} (auto)</option>
      <option v-for="tag in NUMBER_FORMATS" :key="tag" :value="tag">{{ sample(tag) }}</option>
    </select>
  </FormField>
</template>
