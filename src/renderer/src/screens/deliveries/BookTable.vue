<script setup lang="ts">
import { Pencil, X } from 'lucide-vue-next'
import type { BookLine } from '../../../../contract/week-documents'
import { nameIn } from '../../../../core/site/names'
import type { Site } from '../../../../core/site/schema'
import { productColour } from '../../charts/palette'
import { quantityText, unitOf } from '../../day/products'
import { formatAmount, formatDate, withLocalDates } from '../../lib/format'

const props = defineProps<{ lines: BookLine[]; site: Site; editable?: boolean; editing?: BookLine }>()
defineEmits<{ edit: [line: BookLine]; remove: [line: BookLine] }>()

const placeOf = ({ product }: BookLine): number => props.site.products.findIndex(({ id }) => id === product)
const textOf = ({ product, quantity, date }: BookLine): string =>
  `${quantityText(props.site, product, quantity)} on ${formatDate(date, 'day')}`
</script>

<template>
  <table class="table digits" aria-label="Dated deliveries">
    <thead>
      <tr>
        <th scope="col">Day</th>
        <th scope="col">Due</th>
        <th scope="col">Product</th>
        <th scope="col" class="number">Quantity</th>
        <th scope="col" class="note">Note</th>
        <td v-if="editable" />
      </tr>
    </thead>
    <tbody>
      <tr v-for="(line, k) in lines" :key="k" :class="{ selected: line === editing }">
        <th scope="row">
          <span :class="{ 'visually-hidden': line.date === lines[k - 1]?.date }">{{ formatDate(line.date) }}</span>
        </th>
        <td>{{ line.due }}</td>
        <td v-if="placeOf(line) < 0" class="error">{{ line.product }} (not at this site, so not planned)</td>
        <td v-else>
          <span class="swatch" :style="{ background: productColour(placeOf(line)) }" />
          {{ nameIn(site.products, line.product) }}
        </td>
        <td class="number">{{ formatAmount(line.quantity, unitOf(site, line.product)) }}</td>
        <td class="note muted">{{ line.shortOn ? withLocalDates(line.note ?? '') : line.note }}</td>
        <td v-if="editable" class="actions">
          <button class="button small quiet icon" :aria-label="`Change ${textOf(line)}`" @click="$emit('edit', line)">
            <Pencil aria-hidden="true" />
          </button>
          <button class="button small quiet icon" :aria-label="`Remove ${textOf(line)}`" @click="$emit('remove', line)">
            <X aria-hidden="true" />
          </button>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table :is(th, td) {
  white-space: nowrap;
}

.table .note {
  width: 100%;
  white-space: normal;
  overflow-wrap: anywhere;
}

.table .actions {
  padding-block: 0;
}

.swatch {
  display: inline-block;
}
</style>
