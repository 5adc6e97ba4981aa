<script setup lang="ts">
import { ClipboardPaste, Cog } from 'lucide-vue-next'
import { ref, shallowRef } from 'vue'
import { addMachines, plantShifts, type MachineLine } from '../../../../../core/site/first-site'
import { nameOf } from '../../../../../core/site/names'
import ModalDialog from '../../../components/ModalDialog.vue'
import ItemPicker from '../controls/ItemPicker.vue'
import MachinePaste from '../controls/MachinePaste.vue'
import { useDraft } from '../draft'
import { usePlace } from '../place'
import { freshMode } from './fresh-rows'
import MachineForm from './MachineForm.vue'
import MachineHours from './MachineHours.vue'
import MachineRules from './MachineRules.vue'

const [draft, place] = [useDraft(), usePlace()]
const pasted = ref<string>()
const lines = shallowRef<MachineLine[]>([])
const fresh = (): object => ({
  modes: draft.site.products.length ? [freshMode(draft.site, [])] : [],
  shifts: plantShifts(draft.site),
})

function addPasted(): void {
  if (!lines.value.length) return
  place.chosen.machines = draft.site.machines.length
  draft.edit((site) => addMachines(site, lines.value))
  pasted.value = undefined
}
</script>

<template>
  <ItemPicker list="machines" noun="machine" :icon="Cog" :fresh>
    <template #actions>
      <button class="button" @click="pasted = ''"><ClipboardPaste aria-hidden="true" /> Paste machines</button>
    </template>
    <template #default="{ position, add }">
      <MachineForm :position @copy="(machine) => add(machine, `${nameOf(machine)} copy`)" />
      <MachineHours :position />
      <MachineRules :position />
    </template>
  </ItemPicker>
  <ModalDialog
    v-if="pasted !== undefined"
    title="Paste machines"
    action="Add these machines"
    :width="760"
    @close="pasted = undefined"
    @submit="addPasted"
  >
    <MachinePaste v-model="pasted" :site="draft.site" @read="lines = $event" />
  </ModalDialog>
</template>
