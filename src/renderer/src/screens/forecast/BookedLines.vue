<script setup lang="ts">
import { computed } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import type { BookLine } from '../../../../contract/week-documents'
import { weekdayName } from '../../../../core/time/horizon'
import { inOrder, owedOn } from '../../../../workflow/week/book'
import FactList from '../../components/FactList.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import { quantityText } from '../../day/products'
import { useDay } from '../../stores/day'
import { usePapers } from '../../stores/papers'

/** The day's lines of the book, and what the day before leaves undelivered. */
const props = defineProps<{ record: DayRecord; locked: boolean }>()
const [day, papers] = [useDay(), usePapers()]
const textOf = ({ product, quantity }: Pick<BookLine, 'product' | 'quantity'>): string =>
  quantityText(props.record.site, product, quantity)
const facts = computed(() => props.record.booked?.map((line) => ({ label: textOf(line), value: `by ${line.due}` })))
const owed = computed(() => (day.around && !props.locked ? owedOn(day.around, day.date) : []))

function takeUp(): void {
  const lines = owed.value
  if (day.siteId) void papers.changeBook(day.siteId, (book) => inOrder([...book, ...lines]))
}
</script>

<template>
  <FactList v-if="facts" :facts />
  <NoticeBox v-if="owed[0]?.shortOn" tone="warning">
    {{ weekdayName(owed[0].shortOn) }} falls short by {{ owed.map(textOf).join(', ') }}.
    <template #actions><button class="button small" @click="takeUp">Deliver on this day</button></template>
  </NoticeBox>
  <RouterLink v-if="facts" to="/deliveries" class="small">Change dated deliveries</RouterLink>
</template>
