<script setup lang="ts">
import { computed } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import type { SeriesKind } from '../../../../contract/reading'
import { dayAheadOf } from '../../../../workflow/record'
import { formatPercent } from '../../lib/format'
import { useDay } from '../../stores/day'
import BaseLoadRow from './BaseLoadRow.vue'
import SourceRow from './SourceRow.vue'

const props = defineProps<{ record: DayRecord; locked: boolean; priced: boolean }>()
const emit = defineEmits<{ import: [kind: SeriesKind] }>()
const day = useDay()

interface Row {
  field: 'forecast' | 'prices' | 'priceForecast' | 'priceEstimate' | 'intradayPrices'
  kind: SeriesKind
  label: string
  text: string
}

const rows = computed((): Row[] => {
  const { forecast, prices, priceForecast, intradayPrices, site } = props.record
  const tariff = "From the site's tariff."
  const marked = `The day-ahead price plus ${formatPercent(site.market?.intradayMarkup ?? 0.1)}.`
  const standIn = prices ? undefined : dayAheadOf(props.record)
  const all: (Row | false | undefined)[] = [
    forecast && { field: 'forecast', kind: 'forecast', label: 'Forecast', text: `${forecast.note} ${forecast.spread}` },
    props.priced && {
      field: !standIn ? 'prices' : priceForecast ? 'priceForecast' : 'priceEstimate',
      kind: 'prices',
      label: 'Day-ahead prices',
      text: standIn
        ? `The real prices are not in yet. ${priceForecast ? 'This bought forecast stands in.' : standIn.note}`
        : (prices?.note ?? tariff),
    },
    props.priced && {
      field: 'intradayPrices',
      kind: 'intraday-prices',
      label: 'Intraday prices',
      text: intradayPrices?.note ?? ((prices ?? standIn) ? marked : tariff),
    },
  ]
  return all.filter((row) => !!row)
})
</script>

<template>
  <ul class="plain-list">
    <SourceRow
      v-for="{ field, kind, label, text } in rows"
      :key="field"
      :label
      :text
      :name="record[field]?.name"
      :locked="locked && field !== 'priceEstimate' && field !== 'priceForecast'"
      :stands-in="field === 'priceEstimate' || locked"
      @import="emit('import', kind)"
      @remove="day.change({ [field]: undefined })"
    />
    <BaseLoadRow v-if="rows.length" :record :locked />
  </ul>
</template>

<style scoped>
ul {
  margin-bottom: -6px;
}
</style>
