<script setup lang="ts">
import { Plus } from 'lucide-vue-next'
import { computed } from 'vue'
import { machinesByHours } from '../../../../../core/site/first-site'
import WindowTable from '../controls/WindowTable.vue'
import { BLANK, useDraft } from '../draft'
import { freshShift } from './fresh-rows'

const props = defineProps<{ position: number }>()
const draft = useDraft()
const differs = computed(() => machinesByHours(draft.site).length > 1)

const shareHours = (): void =>
  draft.edit(({ machines }) => machines.forEach((machine) => (machine.shifts = machines[props.position].shifts)))
</script>

<template>
  <WindowTable
    :path="['machines', position, 'shifts']"
    hint="Of this machine alone. It makes nothing outside these."
    empty="Around the clock, every day."
    noun="shift"
    :fresh="freshShift"
  >
    <template #actions>
      <button v-if="differs" class="button small" @click="shareHours">Use for every machine</button>
    </template>
  </WindowTable>
  <WindowTable :path="['machines', position, 'unavailable']" noun="pause" :fresh="() => ({ from: BLANK, to: BLANK })">
    <template #actions="{ add }">
      <button class="button small" @click="add({ firstDate: BLANK, lastDate: BLANK })">
        <Plus aria-hidden="true" /> Add maintenance
      </button>
    </template>
  </WindowTable>
</template>
