<script setup lang="ts">
import type { ManyDays, ReadSite } from '../../../contract/reading'
import type { Meter } from '../../../contract/week-documents'
import { useJob } from '../lib/use-job'
import HistoryPreview from './HistoryPreview.vue'
import ImportFrame from './ImportFrame.vue'
import type { Origin } from './types'
import { useImport } from './use-import'

const { site } = defineProps<{ site: ReadSite }>()
const emit = defineEmits<{ close: []; imported: [meter: Meter] }>()

const kind = 'base-load'
const job = useJob('readBaseLoad')
const state = useImport<ManyDays<number[]>>({ kind }, (file, options) => job.run({ file, options, site }))

function accept({ days }: ManyDays<number[]>, { fileName, sentence }: Origin): void {
  const byDate = Object.fromEntries(days.map(({ date, value }) => [date, value]))
  emit('imported', { name: fileName, note: sentence, days: byDate })
}
</script>

<template>
  <ImportFrame v-slot="{ value }" :kind :site :state :problem="job.problem" @accept="accept" @close="$emit('close')">
    <HistoryPreview :history="value" :site load />
  </ImportFrame>
</template>
