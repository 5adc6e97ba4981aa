<script setup lang="ts">
import type { NamedBytes } from '../../../contract/named-bytes'
import type { ReadDay, ReadSite, SeriesKind } from '../../../contract/reading'
import NoticeBox from '../components/NoticeBox.vue'
import { formatCount, formatDate } from '../lib/format'
import { useJob } from '../lib/use-job'
import DayPreview from './DayPreview.vue'
import ImportFrame from './ImportFrame.vue'
import type { Imported } from './types'
import { useImport } from './use-import'

/** Imports one day, and is open while it is mounted. With `otherDays`, a file for another day offers its own. */
const props = defineProps<{
  kind: SeriesKind
  site: ReadSite
  date?: string
  fromStep?: number
  file?: NamedBytes
  otherDays?: boolean
  /** Also takes the other days that the file covers. */
  allDays?: boolean
}>()
const emit = defineEmits<{ close: []; imported: [imported: Imported] }>()

const job = useJob('readDay')
let chosenDate: string | undefined
const chooseDate = (date?: string): void => void (chosenDate = date)
const state = useImport<ReadDay>(props, (file, options) =>
  job.run({
    file,
    options,
    kind: props.kind,
    site: props.site,
    date: chosenDate ?? props.date,
    fromStep: props.fromStep,
    otherDays: props.allDays,
  }),
)
</script>

<template>
  <ImportFrame
    v-slot="{ value }"
    :kind
    :site
    :state
    :other-days
    :problem="job.problem"
    @date="chooseDate"
    @accept="(day, origin) => emit('imported', { ...day, ...origin })"
    @close="emit('close')"
  >
    <NoticeBox v-if="date && value.date !== date" tone="warning">
      Importing opens {{ formatDate(value.date) }} in place of {{ formatDate(date) }}.
    </NoticeBox>
    <DayPreview :day="value" :site />
    <p v-if="value.others?.length" class="muted small">
      The file covers {{ formatCount(value.others.length, 'more day') }}. Those in the two weeks after this one are
      filled too{{ value.kind === 'prices' ? ', and all go into the price history' : '' }}.
    </p>
  </ImportFrame>
</template>
