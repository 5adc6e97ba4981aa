<script setup lang="ts">
import type { NamedBytes } from '../../../contract/named-bytes'
import type { ManyDays, MeasuredDay, ReadSite } from '../../../contract/reading'
import { useJob } from '../lib/use-job'
import HistoryPreview from './HistoryPreview.vue'
import ImportFrame from './ImportFrame.vue'
import type { HistoryKind, ImportedHistory } from './types'
import { useImport } from './use-import'

/** Imports every day that a file holds. */
const props = defineProps<{ kind: HistoryKind; site: ReadSite; file?: NamedBytes }>()
const open = defineModel<boolean>('open', { required: true })
const emit = defineEmits<{ imported: [imported: ImportedHistory] }>()

const jobs = { history: useJob('readHistory'), 'price-history': useJob('readPriceHistory') }
const state = useImport<ManyDays<MeasuredDay | number[]>>(props, open, (file, options) =>
  jobs[props.kind].run({ file, options, site: props.site }),
)

function accept(days: ManyDays<MeasuredDay | number[]>, origin: { fileName: string; sentence: string }): void {
  emit('imported', { kind: props.kind, ...days, ...origin } as ImportedHistory)
}

function close(): void {
  jobs[props.kind].reset()
  open.value = false
}
</script>

<template>
  <ImportFrame
    v-if="open"
    v-slot="{ value }"
    :kind
    :site
    :state
    :problem="jobs[kind].problem"
    @accept="accept"
    @close="close"
  >
    <HistoryPreview :history="value" :site />
  </ImportFrame>
</template>
