<script setup lang="ts">
import { Cog } from 'lucide-vue-next'
import { nameOf } from '../../../../../core/site/names'
import ItemPicker from '../controls/ItemPicker.vue'
import { useDraft } from '../draft'
import { freshMode } from './fresh-mode'
import MachineForm from './MachineForm.vue'
import MachineRules from './MachineRules.vue'

const draft = useDraft()
const fresh = (): object => ({ modes: draft.site.products.length ? [freshMode(draft.site, [])] : [] })
</script>

<template>
  <ItemPicker v-slot="{ position, add }" list="machines" noun="machine" :icon="Cog" :fresh>
    <MachineForm :position @copy="(machine) => add(machine, `${nameOf(machine)} copy`)" />
    <MachineRules :position />
  </ItemPicker>
</template>
