<script setup lang="ts">
import CalendarChoice from '../controls/CalendarChoice.vue'
import PlainField from '../controls/PlainField.vue'
import RowTable from '../controls/RowTable.vue'
import SiteSelect from '../controls/SiteSelect.vue'
import { BLANK, useDraft } from '../draft'
import { productChoices, WEEKDAYS_HEAD } from '../wording'

const MORE = { title: 'Date and note', names: ['date', 'note'] }
const draft = useDraft()

function fresh(): object {
  const { products, demand } = draft.site
  const product = products.find(({ id }) => demand.every((line) => line.product !== id)) ?? products[0]
  return { product: product.id, quantity: BLANK, due: '24:00' }
}
</script>

<template>
  <RowTable
    :path="['demand']"
    :rows="draft.site.demand"
    :columns="['product', 'quantity', 'due', WEEKDAYS_HEAD]"
    :more="MORE"
    noun="delivery"
    :fresh
    :blocked="draft.site.products.length ? undefined : 'First add a product on the Products tab.'"
  >
    <template #default="{ item, at, row }">
      <td class="part"><SiteSelect :path="at('product')" :choices="productChoices(draft.site)" :row /></td>
      <td v-for="name in ['quantity', 'due']" :key="name" class="part">
        <PlainField :path="at(name)" :product="item.product" :row />
      </td>
      <td>
        <span v-if="item.date && !item.weekdays" class="muted">On its date only</span>
        <CalendarChoice v-else :path="at('weekdays')" of="weekdays" :row />
      </td>
    </template>
    <template #more="{ at }"><PlainField v-for="name in MORE.names" :key="name" :path="at(name)" /></template>
  </RowTable>
</template>

<style scoped>
.part {
  width: 22%;
}
</style>
