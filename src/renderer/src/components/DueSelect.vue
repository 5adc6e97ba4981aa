<script setup lang="ts">
import { computed } from 'vue'
import { range } from '../../../core/numbers'
import { clockText } from '../../../core/time/day'

/** The ends of the day's steps after `afterMinute`, and the present value if that is none of them. */
const { stepMinutes, afterMinute = 0 } = defineProps<{ stepMinutes: number; afterMinute?: number }>()
const due = defineModel<string>({ required: true })
const times = computed(() => {
  const ends = range(afterMinute / stepMinutes + 1, 1440 / stepMinutes + 1).map((k) => clockText(k * stepMinutes))
  return [...new Set([...ends, due.value])].sort()
})
</script>

<template>
  <select v-model="due" class="digits">
    <option v-for="time in times" :key="time">{{ time }}</option>
  </select>
</template>
