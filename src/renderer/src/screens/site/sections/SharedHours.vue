<script setup lang="ts">
import { computed, watch } from 'vue'
import { listText, nameOf } from '../../../../../core/site/names'
import { sameData } from '../../../../../workflow/same-data'
import WindowTable from '../controls/WindowTable.vue'
import { useDraft } from '../draft'
import { freshShift } from './fresh-rows'

/** The working hours of machines that have the same. The first one's are edited, and the others follow. */
const props = defineProps<{ positions: number[] }>()
const draft = useDraft()
const machines = computed(() => props.positions.flatMap((i) => draft.site.machines[i] ?? []))
const whose = computed(() =>
  props.positions.length === draft.site.machines.length ? 'the whole plant' : listText(machines.value.map(nameOf)),
)

watch(
  () => machines.value[0]?.shifts,
  (shifts, before) => {
    if (draft.dirty && !sameData(shifts, before))
      draft.edit((site) => props.positions.forEach((i) => (site.machines[i].shifts = shifts)))
  },
)
</script>

<template>
  <WindowTable
    :path="['machines', positions[0], 'shifts']"
    :title="`Working hours of ${whose}`"
    hint="Nothing is made outside these. A machine's own hours and its maintenance are on the Machines tab."
    empty="Around the clock, every day."
    noun="shift"
    :fresh="freshShift"
  />
</template>
