<script setup lang="ts">
import { TriangleAlert, X } from 'lucide-vue-next'
import { computed } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import type { NamedBytes } from '../../../../contract/named-bytes'
import type { SeriesKind } from '../../../../contract/reading'
import { formatPercent } from '../../lib/format'
import { useDay } from '../../stores/day'

const props = defineProps<{ record: DayRecord; locked: boolean; priceProblem?: string }>()
const emit = defineEmits<{ import: [kind: SeriesKind, file?: NamedBytes] }>()
const day = useDay()

interface Row {
  field: 'forecast' | 'prices' | 'intradayPrices'
  kind: SeriesKind
  label: string
  text: string
  missing?: boolean
}

const rows = computed((): Row[] => {
  const { forecast, prices, intradayPrices, site } = props.record
  const tariff = "From the site's tariff."
  const marked = `The day-ahead price plus ${formatPercent(site.market?.intradayMarkup ?? 0.1)}.`
  return [
    ...(forecast
      ? [
          {
            field: 'forecast',
            kind: 'forecast',
            label: 'Forecast',
            text: `${forecast.note} ${forecast.spread}`,
          } as const,
        ]
      : []),
    {
      field: 'prices',
      kind: 'prices',
      label: 'Day-ahead prices',
      text: prices?.note ?? props.priceProblem ?? tariff,
      missing: !!props.priceProblem,
    },
    {
      field: 'intradayPrices',
      kind: 'intraday-prices',
      label: 'Intraday prices',
      text: intradayPrices?.note ?? (prices || props.priceProblem ? marked : tariff),
    },
  ]
})

async function drop(kind: SeriesKind, event: DragEvent): Promise<void> {
  const file = event.dataTransfer?.files[0]
  if (file && !props.locked) emit('import', kind, { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })
}
</script>

<template>
  <ul class="plain-list">
    <li
      v-for="{ field, kind, label, text, missing } in rows"
      :key="field"
      class="row"
      @dragover.prevent
      @drop.prevent.stop="drop(kind, $event)"
    >
      <h3>{{ label }}</h3>
      <p class="grow small" :class="missing ? 'missing' : 'muted'">
        <TriangleAlert v-if="missing" aria-hidden="true" />
        <strong v-if="record[field]" class="name">{{ record[field].name }} ·</strong>
        {{ text }}
      </p>
      <template v-if="!locked">
        <button
          class="button small"
          :aria-label="`${record[field] ? 'Replace' : 'Import'} ${label.toLowerCase()}`"
          @click="emit('import', kind)"
        >
          {{ record[field] ? 'Replace…' : 'Import…' }}
        </button>
        <button
          v-if="record[field]"
          class="button small quiet icon"
          :aria-label="`Remove ${label.toLowerCase()}`"
          @click="day.change({ [field]: undefined })"
        >
          <X aria-hidden="true" />
        </button>
      </template>
    </li>
  </ul>
</template>

<style scoped>
ul {
  margin-bottom: -6px;
}

li {
  padding: 6px 0;
  border-top: 1px solid var(--line);
}

h3 {
  flex: none;
  width: 120px;
}

p {
  overflow-wrap: anywhere;
}

.name {
  color: var(--text);
}

.missing {
  color: var(--warning);
}

.missing svg {
  margin-right: 2px;
  vertical-align: -3px;
}
</style>
