<script setup lang="ts">
import { computed } from 'vue'
import type { Site } from '../../../core/site/schema'
import FormField from '../components/FormField.vue'

const props = defineProps<{ site: Site }>()
const days = defineModel<number | undefined>({ required: true })
const counts = computed(() => [...new Set([1, 2, 3, 7, 14, props.site.planning?.days ?? 1])].sort((a, b) => a - b))
</script>

<template>
  <FormField v-slot="field" label="Looking ahead">
    <select v-bind="field" v-model="days">
      <option v-for="count in counts" :key="count" :value="count">
        {{ count > 1 ? `${count} days` : 'Day by day' }}
      </option>
    </select>
  </FormField>
</template>
