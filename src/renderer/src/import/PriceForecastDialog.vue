<script setup lang="ts">
import type { BoughtPrices, ManyDays, ReadSite } from '../../../contract/reading'
import { useJob } from '../lib/use-job'
import HistoryPreview from './HistoryPreview.vue'
import ImportFrame from './ImportFrame.vue'
import type { Origin } from './types'
import { useImport } from './use-import'

type Days = ManyDays<BoughtPrices>

const { site } = defineProps<{ site: ReadSite }>()
defineEmits<{ close: []; imported: [days: Days['days'], origin: Origin] }>()

const kind = 'price-forecast'
const job = useJob('readPriceForecast')
const state = useImport<Days>({ kind }, (file, options) => job.run({ file, options, site }))
const pricesOf = ({ days, skipped }: Days): ManyDays<number[]> => ({
  days: days.map(({ date, value }) => ({ date, value: value.prices })),
  skipped,
})
</script>

<template>
  <ImportFrame
    v-slot="{ value }"
    :kind
    :site
    :state
    :problem="job.problem"
    @accept="({ days }, origin) => $emit('imported', days, origin)"
    @close="$emit('close')"
  >
    <HistoryPreview :history="pricesOf(value)" :site />
  </ImportFrame>
</template>
