<script setup lang="ts">
import { Package } from 'lucide-vue-next'
import { computed } from 'vue'
import ItemPicker from '../controls/ItemPicker.vue'
import RowTable from '../controls/RowTable.vue'
import SiteSelect from '../controls/SiteSelect.vue'
import { BLANK, useDraft } from '../draft'
import { productChoices } from '../wording'
import ProductForm from './ProductForm.vue'

const SIDES = [
  { label: 'Product', help: 'While any machine makes this…' },
  { label: 'Never with', help: '…no machine makes this, and the other way round.' },
]
const draft = useDraft()
const choices = computed(() => productChoices(draft.site))
</script>

<template>
  <ItemPicker
    v-slot="{ position }"
    list="products"
    noun="product"
    :icon="Package"
    :fresh="() => ({ unit: draft.site.products.at(-1)?.unit ?? 't' })"
  >
    <ProductForm :position />
  </ItemPicker>
  <RowTable
    v-if="choices.length > 1"
    v-slot="{ at, row }"
    :path="['incompatible']"
    :rows="draft.site.incompatible"
    :columns="SIDES"
    noun="pair"
    :fresh="() => [BLANK, BLANK]"
  >
    <td v-for="({ label }, side) in SIDES" :key="side" :style="side ? undefined : { width: '316px' }">
      <SiteSelect :path="at(side)" :choices :row :label />
    </td>
  </RowTable>
</template>
