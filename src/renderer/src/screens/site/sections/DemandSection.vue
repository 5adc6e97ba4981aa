<script setup lang="ts">
import RowTable from '../controls/RowTable.vue'
import SiteInput from '../controls/SiteInput.vue'
import SiteSelect from '../controls/SiteSelect.vue'
import { BLANK, useDraft } from '../draft'
import { productChoices } from '../wording'

const draft = useDraft()

function fresh(): object {
  const { products, demand } = draft.site
  const product = products.find(({ id }) => demand.every((line) => line.product !== id)) ?? products[0]
  return { product: product.id, quantity: BLANK, due: '24:00' }
}
</script>

<template>
  <RowTable
    v-slot="{ item, at, row }"
    :path="['demand']"
    :rows="draft.site.demand"
    :columns="['product', 'quantity', 'due']"
    noun="delivery"
    :fresh
    :blocked="draft.site.products.length ? undefined : 'First add a product on the Products tab.'"
  >
    <td class="part"><SiteSelect :path="at('product')" :choices="productChoices(draft.site)" :row /></td>
    <td class="part"><SiteInput :path="at('quantity')" :product="item.product" :row /></td>
    <td><SiteInput :path="at('due')" kind="clock" :row /></td>
  </RowTable>
</template>

<style scoped>
.part {
  width: 24%;
}
</style>
