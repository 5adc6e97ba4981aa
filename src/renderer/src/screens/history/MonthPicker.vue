<script setup lang="ts">
import { ChevronLeft, ChevronRight } from 'lucide-vue-next'
import { computed } from 'vue'
import { formatDate } from '../../lib/format'
import { addMonths } from './calendar'

/** `months` are those that hold something. */
const props = defineProps<{ months: string[] }>()
const month = defineModel<string>({ required: true })
const listed = computed(() => [...new Set([...props.months, month.value])].sort().reverse())
</script>

<template>
  <button type="button" class="button small icon" aria-label="Month before" @click="month = addMonths(month, -1)">
    <ChevronLeft aria-hidden="true" />
  </button>
  <select v-model="month" aria-label="Month">
    <option v-for="each in listed" :key="each" :value="each">{{ formatDate(`${each}-01`, 'month') }}</option>
  </select>
  <button type="button" class="button small icon" aria-label="Month after" @click="month = addMonths(month, 1)">
    <ChevronRight aria-hidden="true" />
  </button>
</template>

<style scoped>
select {
  --control-height: 26px;
  min-width: 150px;
  font-weight: 620;
}
</style>
