<script setup lang="ts">
import { computed, ref } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import { nameOf } from '../../../../core/site/names'
import type { Opening } from '../../../../core/site/schema'
import NumberField from '../../components/NumberField.vue'
import PanelCard from '../../components/PanelCard.vue'
import { unitOf } from '../../day/products'
import { formatDate } from '../../lib/format'
import { useDay } from '../../stores/day'
import MachinesDialog from './MachinesDialog.vue'

const props = defineProps<{ record: DayRecord; locked: boolean }>()
const day = useDay()
const editingMachines = ref(false)

const origin = computed(() => {
  const { openingFrom, openingDate, date } = props.record
  const before = formatDate(openingDate ?? date)
  return {
    site: "The site's own opening values: no day before this one has a plan.",
    'planned-close': `The planned close of ${before}, which is not over. It is corrected when that day ends.`,
    close: `Carried over from the close of ${before}.`,
    typed: 'As you typed it. The day before no longer changes it.',
  }[openingFrom]
})

const edit = (changes: Partial<Opening>): void =>
  day.change({ opening: { ...props.record.opening, ...changes }, openingFrom: 'typed' })
</script>

<template>
  <PanelCard title="Opening state" hint="at 00:00">
    <template #actions>
      <button
        v-if="record.openingFrom === 'typed' && !locked"
        class="button small quiet"
        @click="day.change({ openingFrom: 'site' })"
      >
        Carry over
      </button>
      <button v-if="record.site.machines.length" class="button small" @click="editingMachines = true">Machines…</button>
    </template>
    <fieldset class="columns" :disabled="locked" aria-label="Stocks and battery">
      <NumberField
        v-for="product in record.site.products"
        :key="product.id"
        :label="nameOf(product)"
        :unit="unitOf(record.site, product.id)"
        :min="0"
        :decimals="2"
        :model-value="record.opening.stocks[product.id]"
        @update:model-value="edit({ stocks: { ...record.opening.stocks, [product.id]: $event ?? 0 } })"
      />
      <NumberField
        v-if="record.site.battery"
        label="Battery"
        unit="MWh"
        :min="0"
        :decimals="3"
        :model-value="record.opening.socMwh"
        @update:model-value="edit({ socMwh: $event })"
      />
      <NumberField
        v-if="record.site.grid?.peakChargePerMw"
        :label="`Peak so far this ${record.site.grid.peakPeriod ?? 'month'}`"
        unit="MW"
        :min="0"
        :decimals="3"
        :model-value="record.opening.peakSoFarMw"
        @update:model-value="edit({ peakSoFarMw: $event })"
      />
    </fieldset>
    <p class="muted small">{{ origin }}</p>
    <MachinesDialog
      v-if="editingMachines"
      :site="record.site"
      :states="record.opening.machines"
      :locked
      @close="editingMachines = false"
      @changed="edit({ machines: $event })"
    />
  </PanelCard>
</template>

<style scoped>
fieldset {
  --column: 150px;
  --control-height: 28px;
  gap: 6px 10px;
  overflow-wrap: anywhere;
}
</style>
