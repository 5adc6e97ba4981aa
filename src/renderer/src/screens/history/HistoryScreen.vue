<script setup lang="ts">
import { CalendarDays } from 'lucide-vue-next'
import { computed, ref, watch } from 'vue'
import { dayKey } from '../../../../contract/day-record'
import { monthOf } from '../../../../contract/history-month'
import EmptyState from '../../components/EmptyState.vue'
import PageFrame from '../../components/PageFrame.vue'
import { useClock } from '../../stores/clock'
import { useDay } from '../../stores/day'
import { useHistoryMonths } from '../../stores/history-months'
import { useSettlements } from '../../stores/settlements'
import { useSites } from '../../stores/sites'
import ExampleHistoryButton from '../../studies/ExampleHistoryButton.vue'
import DayDetail from './DayDetail.vue'
import HistoryImport from './HistoryImport.vue'
import InvoiceCard from './InvoiceCard.vue'
import MonthCalendar from './MonthCalendar.vue'
import MonthMenu from './MonthMenu.vue'
import MonthPicker from './MonthPicker.vue'
import MonthTotals from './MonthTotals.vue'

const sites = useSites()
const day = useDay()
const store = useHistoryMonths()
const siteId = computed(() => sites.currentId ?? '')
const date = ref(useClock().today)
const ready = ref(false)
const months = computed(() => store.monthsOf(siteId.value))
const month = computed({ get: () => monthOf(date.value), set: (next) => (date.value = `${next}-01`) })
const days = computed(() => store.daysOf(siteId.value, month.value))

/** Opens on the delivery day if that is closed, as the planner has come from it. */
async function openLatest(): Promise<void> {
  ready.value = false
  const latest = (await store.list(siteId.value)).at(-1)
  if (day.status === 'closed' && day.key === dayKey(siteId.value, day.date)) date.value = day.date
  else if (latest && (await store.load(siteId.value, latest)))
    date.value = Object.keys(store.daysOf(siteId.value, latest)).sort().at(-1) ?? date.value
  ready.value = true
}

/** A day that was finished just before the app closed has not been settled yet. */
async function openMonth(): Promise<void> {
  await store.load(siteId.value, month.value)
  for (const each of Object.keys(days.value)) await useSettlements().settle(siteId.value, each)
}

watch(siteId, openLatest, { immediate: true })
watch([siteId, month], openMonth, { immediate: true })
</script>

<template>
  <PageFrame v-if="sites.current" title="History" lead="Past days, which Sunmill also learns from.">
    <template #actions>
      <ExampleHistoryButton v-if="months.length" @added="date = $event" />
      <HistoryImport :site-id :site="sites.current" :primary="ready && !months.length" @added="date = $event" />
    </template>
    <template v-if="ready && months.length">
      <div class="split" style="--side: 52%">
        <section class="card stack tight" aria-label="Calendar">
          <div class="row">
            <MonthPicker v-model="month" :months />
            <span class="grow" />
            <MonthMenu :site-id :site="sites.current" :month :days />
          </div>
          <MonthCalendar v-model="date" :days />
          <MonthTotals :days :currency="sites.current.currency" />
        </section>
        <DayDetail :site-id :site="sites.current" :date :day="days[date]" />
      </div>
      <InvoiceCard :site-id :site="sites.current" :month :date :days @added="date = $event" />
    </template>
    <EmptyState
      v-else-if="ready"
      :icon="CalendarDays"
      title="No past days yet"
      text="Every planned day lands here when it is over. Import past measurements, with their forecasts if you have them, and Sunmill learns how far to trust the next forecast."
    >
      <ExampleHistoryButton @added="date = $event" />
    </EmptyState>
  </PageFrame>
</template>
