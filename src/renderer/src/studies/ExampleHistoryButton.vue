<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { MADE_UP_DAYS } from '../../../examples'
import { addMadeUpDays, daysWithoutSun } from '../stores/example-history'
import { useToasts } from '../stores/toasts'

const emit = defineEmits<{ added: [lastDate: string] }>()
const missing = computedAsync(daysWithoutSun, [])

async function add(): Promise<void> {
  emit('added', missing.value[missing.value.length - 1])
  if (await addMadeUpDays(missing.value))
    useToasts().say(`The example has made-up sun for the last ${MADE_UP_DAYS} days.`)
}
</script>

<template>
  <button v-if="missing.length > MADE_UP_DAYS / 2" type="button" class="button" @click="add">
    Add {{ MADE_UP_DAYS }} made-up days
  </button>
</template>
