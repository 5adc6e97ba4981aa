<script setup lang="ts">
import { WORKING_HOURS } from '../../../../../core/site/first-site'
import { nameOf } from '../../../../../core/site/names'
import type { Product } from '../../../../../core/site/schema'
import NumberField from '../../../components/NumberField.vue'
import type { Answers } from './answers'

defineProps<{ products: Product[] }>()
const answers = defineModel<Answers>({ required: true })
const COLUMNS = [
  { key: 'perDay', label: 'Delivered a day', placeholder: 'none' },
  { key: 'maxStock', label: 'The store holds', placeholder: 'no limit' },
  { key: 'initialStock', label: 'In store now', placeholder: '0' },
] as const

function set(name: string, key: string, value: number | undefined): void {
  answers.value.products.set(name, { ...answers.value.products.get(name), [key]: value })
}
</script>

<template>
  <p class="muted">
    What usually leaves on a working day, by {{ WORKING_HOURS[answers.hours].due }}. A store lets Sunmill make it when
    power is cheap. Any day can differ from this.
  </p>
  <table class="table">
    <thead>
      <tr>
        <th scope="col">Product</th>
        <th v-for="{ key, label } in COLUMNS" :key scope="col">{{ label }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="product in products" :key="product.id">
        <th scope="row">{{ nameOf(product) }}</th>
        <td v-for="{ key, label, placeholder } in COLUMNS" :key>
          <NumberField
            :model-value="answers.products.get(nameOf(product))?.[key]"
            :label="`${label}, ${nameOf(product)}`"
            :unit="product.unit"
            :placeholder
            :min="0"
            hide-label
            optional
            @update:model-value="set(nameOf(product), key, $event)"
          />
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
td {
  width: 24%;
}
</style>
