<script setup lang="ts">
import { computed, ref } from 'vue'
import { InputError } from '../../../../core/errors'
import { nameOf } from '../../../../core/site/names'
import type { Demand, Site } from '../../../../core/site/schema'
import FactList from '../../components/FactList.vue'
import FormField from '../../components/FormField.vue'
import ModalDialog from '../../components/ModalDialog.vue'
import { parseDemand } from '../../day/demand'
import { quantityText } from '../../day/products'

const props = defineProps<{ site: Site }>()
const emit = defineEmits<{ close: []; pasted: [demand: Demand[]] }>()
const text = ref('')

const read = computed((): { demand?: Demand[]; error?: string } => {
  try {
    return text.value.trim() ? { demand: parseDemand(text.value, props.site) } : {}
  } catch (error) {
    if (error instanceof InputError) return { error: error.message }
    throw error
  }
})

function submit(): void {
  if (!read.value.demand) return
  emit('pasted', read.value.demand)
  emit('close')
}
</script>

<template>
  <ModalDialog
    title="Paste the day's deliveries"
    action="Replace the deliveries"
    :disabled="!read.demand"
    @close="emit('close')"
    @submit="submit"
  >
    <FormField
      v-slot="field"
      label="Product, quantity and due time, a line each"
      help="Copy the cells from a spreadsheet. Without a time, a delivery is due at 24:00. Lines with dates go under Deliveries in the side bar."
      :error="read.error"
    >
      <textarea v-bind="field" v-model="text" rows="6" :placeholder="`${nameOf(site.products[0])}; 400; 14:00`" />
    </FormField>
    <FactList
      :facts="
        read.demand?.map((line) => ({
          label: quantityText(site, line.product, line.quantity),
          value: `by ${line.due}`,
        })) ?? []
      "
    />
  </ModalDialog>
</template>
