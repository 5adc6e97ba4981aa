<script setup lang="ts">
import { computed } from 'vue'
import type { Question, Reading, ReadOption, ReadOptions, ReadSite } from '../../../contract/reading'
import { timeZones } from '../../../core/site/zone'
import NumberField from '../components/NumberField.vue'
import { formatEditable } from '../lib/format'
import ChoiceField from './ChoiceField.vue'
import { KINDS } from './kinds'
import type { ImportKind } from './types'

const props = defineProps<{
  kind: ImportKind
  site: ReadSite
  reading: Reading
  given: ReadOptions
  question?: Question
}>()
defineEmits<{ correct: [change: ReadOptions] }>()

const current = computed((): ReadOptions => ({ ...props.given, ...props.reading.options }))
const applies = (option: ReadOption): boolean =>
  current.value[option] !== undefined || !!props.question?.settledBy.includes(option)

const LABELS = {
  ...{ none: 'None', start: 'The start of the period', end: 'The end of the period' },
  ...{ dmy: 'Day, month, year', mdy: 'Month, day, year', ymd: 'Year, month, day' },
  ...{ point: 'Point: 1,234.5', comma: 'Comma: 1.234,5' },
}

const selects = computed(() => {
  const { sheets, series, columns, units } = props.reading.choices
  const zones = [props.site.timeZone, 'UTC', 'UTC+1', 'UTC+2', ...timeZones()]
  const all: [option: ReadOption, label: string, choices: string[], shown: boolean][] = [
    ['sheet', 'Sheet', sheets, sheets.length > 1],
    ['series', 'Area or plant', series, series.length > 1],
    ['dateColumn', 'Date column', columns, applies('dateColumn')],
    ['timeColumn', 'Time column', ['none', ...columns], applies('timeColumn')],
    ['productColumn', 'Product column', ['none', ...columns], applies('productColumn')],
    ['column', props.kind === 'deliveries' ? 'Quantity column' : 'Column', columns, columns.length > 0],
    ['forecastColumn', 'Forecast column', ['none', ...columns], applies('forecastColumn') && columns.length > 1],
    ['priceColumn', 'Price column', ['none', ...columns], applies('priceColumn') && columns.length > 1],
    ['exportColumn', 'Export column', ['none', ...columns], applies('exportColumn') && columns.length > 1],
    ['longColumn', 'Price when long', ['none', ...columns], applies('longColumn') && columns.length > 1],
    ['unit', 'Unit', units, units.length > 0],
    ['stamps', 'A time marks', ['start', 'end'], applies('stamps')],
    ['fileZone', 'Time zone of the file', zones, applies('fileZone')],
    ['dateOrder', 'Order in dates', ['dmy', 'mdy', 'ymd'], applies('dateOrder')],
    ['decimal', 'Decimal mark', ['point', 'comma'], applies('decimal')],
    ['capacityColumn', 'Column of peak power', ['none', ...columns], applies('capacityColumn')],
  ]
  return all.filter(([, , , shown]) => shown).map(([option, label, choices]) => ({ option, label, choices }))
})

const scalable = computed(
  () =>
    KINDS[props.kind].holds === 'sun' &&
    props.reading.choices.units.length > 0 &&
    !current.value.unit?.includes('/') &&
    (current.value.capacityColumn ?? 'none') === 'none',
)
</script>

<template>
  <div class="stack tight" role="group" aria-label="How the file is read">
    <ChoiceField
      v-for="{ option, label, choices } in selects"
      :key="option"
      :label
      :choices
      :labels="LABELS"
      :model-value="current[option]?.toString()"
      @update:model-value="$emit('correct', { [option]: $event })"
    />
    <NumberField
      v-if="scalable"
      label="Peak power of the file's park"
      unit="MWp"
      :placeholder="formatEditable(site.pv?.peakMw ?? 0)"
      optional
      :min="0.000001"
      :model-value="current.sourcePeakMw"
      @update:model-value="$emit('correct', { sourcePeakMw: $event })"
    />
    <NumberField
      v-if="applies('irradianceFactor')"
      label="Share of the peak at 1,000 W/m²"
      :min="0.01"
      :max="2"
      :model-value="current.irradianceFactor"
      @update:model-value="$emit('correct', { irradianceFactor: $event })"
    />
    <NumberField
      v-if="applies('exchangeRate')"
      :label="`${site.currency} for one ${current.unit?.split(/[ /]/)[0] ?? 'of the file’s currency'}`"
      :unit="site.currency"
      :min="0.000001"
      :model-value="current.exchangeRate"
      @update:model-value="$emit('correct', { exchangeRate: $event })"
    />
  </div>
</template>
