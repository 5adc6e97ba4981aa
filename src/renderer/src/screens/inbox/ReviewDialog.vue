<script setup lang="ts">
import { shallowRef } from 'vue'
import type { Arrival, ArrivalKind } from '../../../../contract/inbox'
import type { NamedBytes } from '../../../../contract/named-bytes'
import { failureOf, type Failure } from '../../../../contract/outcome'
import type { Site } from '../../../../core/site/schema'
import { cutOff } from '../../../../workflow/inbox/sorting'
import { inOrder } from '../../../../workflow/week/book'
import NoticeBox from '../../components/NoticeBox.vue'
import DayPreview from '../../import/DayPreview.vue'
import ImportFrame from '../../import/ImportFrame.vue'
import type { Origin } from '../../import/types'
import { useImport } from '../../import/use-import'
import { readContents, type Contents } from '../../inbox/read'
import { formatCount, formatDate } from '../../lib/format'
import { useInbox } from '../../stores/inbox'
import BookTable from '../deliveries/BookTable.vue'

const MOST_LINES = 8

const props = defineProps<{ siteId: string; site: Site; arrival: Arrival; kind: ArrivalKind; file: NamedBytes }>()
defineEmits<{ close: [] }>()
const problem = shallowRef<Failure>()
const state = useImport<Contents>(props, (file, options) => {
  problem.value = undefined
  return readContents(props.siteId, props.kind, file, options).catch((error) => void (problem.value = failureOf(error)))
})

function accept(contents: Contents, { sentence }: Origin): void {
  const doubts = [...(state.result?.reading.notes ?? []), ...cutOff(props.file)]
  void useInbox().accept(props.siteId, { ...props.arrival, doubts }, props.kind, contents, sentence)
}
</script>

<template>
  <ImportFrame v-slot="{ value: { days, lines } }" :kind :site :state :problem @accept="accept" @close="$emit('close')">
    <NoticeBox v-for="text in cutOff(state.file ?? file)" :key="text" tone="warning">{{ text }}</NoticeBox>
    <template v-if="days">
      <DayPreview :day="days[days.length - 1]" :site />
      <p v-if="days.length > 1" class="muted small">
        This is the last of {{ formatCount(days.length, 'day') }}, from {{ formatDate(days[0].date) }}.
      </p>
    </template>
    <template v-else-if="lines">
      <BookTable :lines="inOrder(lines).slice(0, MOST_LINES)" :site />
      <p v-if="lines.length > MOST_LINES" class="muted small">And {{ lines.length - MOST_LINES }} more.</p>
    </template>
  </ImportFrame>
</template>
