<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import { emptySite } from '../../../../core/site/editing'
import { FIELDS } from '../../../../core/site/fields'
import { siteFaults } from '../../../../core/site/parse'
import type { Site } from '../../../../core/site/schema'
import { normaliseSite } from '../../../../core/site/normalise'
import FormField from '../../components/FormField.vue'
import ModalDialog from '../../components/ModalDialog.vue'
import { useSites } from '../../stores/sites'

const emit = defineEmits<{ close: []; import: []; create: [site: Site] }>()
const { current } = useSites()
const typed = reactive({
  name: '',
  timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  currency: current?.currency ?? 'EUR',
})
const tried = ref(false)
const site = computed(() => normaliseSite(emptySite(typed.name, typed.timeZone, typed.currency)))
const problems = computed(() => (tried.value ? siteFaults(site.value) : []))

function create(): void {
  tried.value = true
  if (!problems.value.length) emit('create', site.value)
}
</script>

<template>
  <ModalDialog title="New site" action="Create site" @close="$emit('close')" @submit="create">
    <FormField
      v-for="(_, key) in typed"
      :key
      v-slot="field"
      :label="FIELDS[key].label"
      :help="FIELDS[key].help"
      :error="problems.find(({ path }) => path[0] === key)?.message"
    >
      <input
        v-bind="field"
        v-model="typed[key]"
        autocomplete="off"
        :list="key === 'timeZone' ? 'time-zones' : undefined"
      />
    </FormField>
    <p class="muted">Next, go through the tabs: products first, then the machines that make them.</p>
    <template #actions>
      <button type="button" class="button quiet" @click="$emit('import')">Import a site file instead</button>
      <span class="grow" />
    </template>
  </ModalDialog>
</template>
