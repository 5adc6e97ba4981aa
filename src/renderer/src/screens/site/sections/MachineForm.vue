<script setup lang="ts">
import { Copy, Trash2 } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import { stopMaking } from '../../../../../core/site/editing'
import { nameOf } from '../../../../../core/site/names'
import { plainNamesIn } from '../../../../../core/site/plain-fields'
import type { Machine } from '../../../../../core/site/schema'
import ConfirmDialog from '../../../components/ConfirmDialog.vue'
import PanelCard from '../../../components/PanelCard.vue'
import PlainField from '../controls/PlainField.vue'
import PlainFields from '../controls/PlainFields.vue'
import RowTable from '../controls/RowTable.vue'
import SiteSelect from '../controls/SiteSelect.vue'
import { useDraft } from '../draft'
import { productChoices } from '../wording'
import { freshMode } from './fresh-rows'

const FIGURES = plainNamesIn('machines.modes').filter((name) => name !== 'product')
const props = defineProps<{ position: number }>()
defineEmits<{ copy: [machine: Machine] }>()
const draft = useDraft()
const removing = ref(false)
const machine = computed(() => draft.site.machines[props.position])

function removeMode(k: number): void {
  draft.edit((site) => {
    const edited = site.machines[props.position]
    const [{ product }] = edited.modes.splice(k, 1)
    if (edited.modes.every((mode) => mode.product !== product)) stopMaking(edited, product)
  })
}
</script>

<template>
  <PanelCard :title="nameOf(machine)">
    <template #actions>
      <button class="button small" @click="$emit('copy', machine)"><Copy aria-hidden="true" /> Copy machine</button>
      <button class="button small" @click="removing = true"><Trash2 aria-hidden="true" /> Remove machine</button>
    </template>
    <PlainFields
      :path="['machines', position]"
      :front="['name', 'startCost', 'minRunHours']"
      more="More costs and limits"
    />
  </PanelCard>
  <RowTable
    v-slot="{ item, at, row }"
    :path="['machines', position, 'modes']"
    :rows="machine.modes"
    :columns="['product', ...FIGURES]"
    noun="output"
    :fresh="() => freshMode(draft.site, machine.modes)"
    :remove="removeMode"
    :blocked="draft.site.products.length ? undefined : 'First add a product on the Products tab.'"
  >
    <td class="product"><SiteSelect :path="at('product')" :choices="productChoices(draft.site)" :row /></td>
    <td v-for="key in FIGURES" :key><PlainField :path="at(key)" :product="item.product" :row /></td>
  </RowTable>
  <ConfirmDialog
    v-if="removing"
    :title="`Remove ${nameOf(machine)}?`"
    action="Remove"
    @close="removing = false"
    @confirm="draft.edit((site) => site.machines.splice(position, 1))"
  >
    Its rates and rules go with it. For a stop of a few hours, add a pause instead.
  </ConfirmDialog>
</template>

<style scoped>
td {
  width: 18%;
}

.product {
  width: 24%;
}
</style>
