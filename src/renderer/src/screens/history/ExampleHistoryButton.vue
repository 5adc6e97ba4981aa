<script setup lang="ts">
import { computed } from 'vue'
import { range } from '../../../../core/numbers'
import { addDays } from '../../../../core/time/day'
import { EXAMPLE_NAMES, exampleSun } from '../../../../examples'
import { useClock } from '../../stores/clock'
import { useHistoryStore } from '../../stores/history'
import { useSettings } from '../../stores/settings'
import { useSites } from '../../stores/sites'

const DAYS = 60

const emit = defineEmits<{ added: [lastDate: string] }>()
const sites = useSites()
const settings = useSettings()
/** Made-up days are for the examples alone: a real site would learn from them. */
const example = computed(() => EXAMPLE_NAMES.find((name) => name === settings.values.examples?.[sites.currentId ?? '']))

function add(): void {
  const [name, { currentId, current }] = [example.value, sites]
  if (!name || !currentId) return
  const dates = range(-DAYS, 0).map((offset) => addDays(useClock().today, offset))
  emit('added', dates[DAYS - 1])
  void useHistoryStore().addSun(
    currentId,
    dates.map((date) => ({ date, value: exampleSun(name, date, current) })),
  )
}
</script>

<template>
  <button v-if="example" type="button" class="button" @click="add">Add {{ DAYS }} made-up days to this example</button>
</template>
