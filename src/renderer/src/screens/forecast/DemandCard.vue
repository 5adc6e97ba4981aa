<script setup lang="ts">
import { Plus, X } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import { deliveriesOn } from '../../../../core/site/deliveries'
import { nameIn, nameOf } from '../../../../core/site/names'
import type { Demand } from '../../../../core/site/schema'
import DueSelect from '../../components/DueSelect.vue'
import NumberField from '../../components/NumberField.vue'
import PanelCard from '../../components/PanelCard.vue'
import { unitOf } from '../../day/products'
import { useDay } from '../../stores/day'
import BookedLines from './BookedLines.vue'
import PasteDemandDialog from './PasteDemandDialog.vue'

const props = defineProps<{ record: DayRecord; locked: boolean }>()
const day = useDay()
const pasting = ref(false)
const site = computed(() => props.record.site)
const usual = computed(() => !props.record.demand)
const lines = computed(() => deliveriesOn(site.value, props.record.demand ?? site.value.demand, props.record.date))

const set = (demand?: Demand[]): void => day.change({ demand })
const edit = (index: number, changes: Partial<Demand>): void =>
  set(lines.value.map((line, k) => (k === index ? { ...line, ...changes } : line)))
const add = (): void => set([...lines.value, { product: site.value.products[0].id, quantity: 0, due: '24:00' }])
</script>

<template>
  <PanelCard title="Deliveries" :hint="usual && !record.booked ? 'as usual' : 'for this day'">
    <template v-if="!locked" #actions>
      <button v-if="!usual" class="button small quiet" @click="set(undefined)">Back to usual</button>
      <button class="button small" @click="pasting = true">Paste…</button>
      <button class="button small icon" aria-label="Add a delivery" title="Add a delivery" @click="add">
        <Plus aria-hidden="true" />
      </button>
    </template>
    <fieldset v-if="lines.length" class="stack tight" :disabled="locked" aria-label="Product, quantity and due time">
      <div v-for="(line, k) in lines" :key="k" class="line">
        <select
          :aria-label="`Product of delivery ${k + 1}`"
          :value="line.product"
          @change="edit(k, { product: ($event.target as HTMLSelectElement).value })"
        >
          <option v-for="product in site.products" :key="product.id" :value="product.id">{{ nameOf(product) }}</option>
        </select>
        <NumberField
          hide-label
          :label="`Delivery of ${nameIn(site.products, line.product)} by ${line.due}`"
          :unit="unitOf(site, line.product)"
          :min="0"
          :model-value="line.quantity"
          @update:model-value="edit(k, { quantity: $event })"
        />
        <DueSelect
          :aria-label="`Due time of delivery ${k + 1}`"
          title="Due by"
          :step-minutes="site.stepMinutes"
          :model-value="line.due"
          @update:model-value="edit(k, { due: $event })"
        />
        <button
          class="button quiet icon"
          :aria-label="`Remove delivery ${k + 1}`"
          @click="set(lines.filter((_, other) => other !== k))"
        >
          <X aria-hidden="true" />
        </button>
      </div>
    </fieldset>
    <p v-else-if="!record.booked" class="muted">Nothing is due on this day.</p>
    <BookedLines :record :locked />
    <PasteDemandDialog v-if="pasting" :site @close="pasting = false" @pasted="set" />
  </PanelCard>
</template>

<style scoped>
.line {
  --control-height: 28px;
  display: grid;
  grid-template-columns: minmax(0, 1fr) 80px 70px 24px;
  gap: 5px;
}

.line > .button {
  width: 24px;
}

select {
  padding-right: 20px;
}
</style>
