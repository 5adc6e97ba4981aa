<script setup lang="ts">
import { Download } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import type { Documents } from '../../../../contract/documents'
import ChartView from '../../charts/ChartView.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import NumberField from '../../components/NumberField.vue'
import PanelCard from '../../components/PanelCard.vue'
import { withLocalDates } from '../../lib/format'
import { useWorkbook } from '../../lib/use-workbook'
import { useStudies } from '../../stores/studies'
import { costCurves, SIZE_TEXT } from './charts'
import { sizingSheets } from './sheets'
import SizingTable from './SizingTable.vue'

const props = defineProps<{ kept: Documents['sizing'] }>()
const { investment } = useStudies()
const workbook = useWorkbook()
const sizing = computed(() => props.kept.result)
const currency = computed(() => props.kept.site.currency)
const selling = ref(!!props.kept.site.grid?.exportLimitMw)
const points = computed(() => sizing.value.points.filter((point) => point.selling === selling.value))
const exportSizes = (): Promise<void> =>
  workbook.save(`sizing-${props.kept.ranAt.slice(0, 10)}`, sizingSheets(props.kept))
</script>

<template>
  <div class="row">
    <NoticeBox class="grow" :tone="sizing.basis === 'forecast' ? 'warning' : 'info'">{{
      withLocalDates(sizing.sentence)
    }}</NoticeBox>
    <div class="segments" role="group" aria-label="Surplus">
      <button type="button" :aria-pressed="!selling" @click="selling = false">Surplus is not sold</button>
      <button type="button" :aria-pressed="selling" @click="selling = true">Surplus is sold</button>
    </div>
    <button type="button" class="button" @click="exportSizes"><Download aria-hidden="true" /> Export</button>
  </div>
  <div class="columns" style="--column: 400px">
    <PanelCard
      v-for="({ name }, along) in SIZE_TEXT"
      :key="along"
      :title="`Cost against ${name.toLowerCase()} size`"
      hint="shaded: 95% interval of the difference from today"
    >
      <div class="plot">
        <ChartView
          :config="costCurves(points, along, currency)"
          :label="`Cost a day against ${name.toLowerCase()} size`"
        />
      </div>
    </PanelCard>
  </div>
  <PanelCard
    title="Would it pay?"
    hint="Against today's sizes. Enter prices to see the payback, with no interest, upkeep or ageing."
  >
    <template #actions>
      <NumberField
        v-model="investment.perSolarMw"
        label="Price of solar"
        :unit="`${currency}/MWp`"
        :min="0"
        optional
        class="price"
      />
      <NumberField
        v-model="investment.perBatteryMwh"
        label="Price of battery"
        :unit="`${currency}/MWh`"
        :min="0"
        optional
        class="price"
      />
    </template>
    <SizingTable :points :today="sizing.today" :costs="investment" :currency />
  </PanelCard>
</template>

<style scoped>
.plot {
  height: clamp(220px, 29vh, 420px);
}

.price {
  width: 180px;
}

.segments {
  box-shadow: 0 0 0 1px var(--line);
}
</style>
