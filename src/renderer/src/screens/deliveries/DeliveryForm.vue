<script setup lang="ts">
import { reactive, ref, useTemplateRef, watch } from 'vue'
import type { BookLine } from '../../../../contract/week-documents'
import { nameOf } from '../../../../core/site/names'
import type { Site } from '../../../../core/site/schema'
import { dateFault } from '../../../../workflow/week/book'
import DueSelect from '../../components/DueSelect.vue'
import FormField from '../../components/FormField.vue'
import NumberField from '../../components/NumberField.vue'
import { unitOf } from '../../day/products'
import { withLocalDates } from '../../lib/format'

/** Adds a delivery, or changes the one that is `editing`. What was typed stays until it is right. */
const props = defineProps<{ site: Site; firstDay: string; usualDay: string; editing?: BookLine }>()
const emit = defineEmits<{ save: [line: BookLine]; cancel: [] }>()

const blank = { quantity: undefined as number | undefined, note: '' }
const draft = reactive({ date: props.usualDay, due: '24:00', product: props.site.products[0].id, ...blank })
const fault = ref<string>()
const form = useTemplateRef<HTMLFormElement>('form')

watch(
  () => props.editing,
  (line) => {
    Object.assign(draft, blank, line)
    if (line) form.value?.querySelector('input')?.focus()
  },
)

function submit(): void {
  const { date, due, product, quantity, note } = draft
  const known = props.site.products.some(({ id }) => id === product)
  fault.value =
    dateFault(date, props.firstDay) ??
    (!known ? 'Choose a product.' : !quantity ? 'Give a quantity above zero.' : undefined)
  if (fault.value || !quantity) return
  const { imported, shortOn } = props.editing ?? {}
  emit('save', { date, due, product, quantity, note: note.trim() || undefined, imported, shortOn })
  Object.assign(draft, blank)
}
</script>

<template>
  <form ref="form" class="card row wrap form-bar" aria-label="A delivery" novalidate @submit.prevent="submit">
    <FormField v-slot="field" label="Day">
      <input v-bind="field" v-model="draft.date" type="date" max="2999-12-31" />
    </FormField>
    <FormField v-slot="field" label="Due by">
      <DueSelect v-bind="field" v-model="draft.due" :step-minutes="site.stepMinutes" />
    </FormField>
    <FormField v-slot="field" label="Product">
      <select v-bind="field" v-model="draft.product">
        <option v-for="product in site.products" :key="product.id" :value="product.id">{{ nameOf(product) }}</option>
      </select>
    </FormField>
    <NumberField
      v-model="draft.quantity"
      class="quantity"
      label="Quantity"
      :unit="unitOf(site, draft.product)"
      optional
      :min="0"
    />
    <FormField v-slot="field" label="Note" class="grow">
      <input v-bind="field" v-model="draft.note" type="text" placeholder="Customer or reference" />
    </FormField>
    <button class="button primary">{{ editing ? 'Save the change' : 'Add' }}</button>
    <button v-if="editing" type="button" class="button" @click="emit('cancel')">Cancel</button>
    <p v-if="fault" class="error fault" role="alert">{{ withLocalDates(fault) }}</p>
  </form>
</template>

<style scoped>
.quantity {
  width: 130px;
}

.fault {
  flex-basis: 100%;
}
</style>
