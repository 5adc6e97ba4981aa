<script setup lang="ts">
import { computed, nextTick, useTemplateRef } from 'vue'
import { monthOf, type HistoryDays } from '../../../../contract/history-month'
import { sum } from '../../../../core/numbers'
import { addDays } from '../../../../core/time/day'
import { formatAmount, formatDate, formatMoney } from '../../lib/format'
import { weeksOf } from './calendar'

const props = defineProps<{ days: HistoryDays }>()
const selected = defineModel<string>({ required: true })
const table = useTemplateRef('table')

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']
const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 }

const sunOf = (date: string): number => sum(props.days[date]?.actualMwh ?? [])
const brightest = computed(() => Math.max(1e-9, ...Object.keys(props.days).map(sunOf)))
const weeks = computed(() =>
  weeksOf(monthOf(selected.value)).map((week) => week.map((date) => date && { date, ...props.days[date] })),
)

async function move(event: KeyboardEvent): Promise<void> {
  if (!(event.key in MOVES)) return
  event.preventDefault()
  selected.value = addDays(selected.value, MOVES[event.key])
  await nextTick()
  table.value?.querySelector<HTMLElement>('[aria-pressed=true]')?.focus()
}
</script>

<template>
  <table ref="table" aria-label="Days of the month" @keydown="move">
    <thead>
      <tr>
        <th v-for="name in WEEKDAYS" :key="name" scope="col" class="muted small">{{ name }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(week, row) in weeks" :key="row">
        <td v-for="(day, column) in week" :key="column">
          <button
            v-if="day"
            type="button"
            class="digits"
            :class="{ known: day.date in days }"
            :aria-pressed="day.date === selected"
            :tabindex="day.date === selected ? 0 : -1"
            @click="selected = day.date"
          >
            <span class="visually-hidden">{{ formatDate(day.date, 'long') }}</span>
            <span class="muted small" aria-hidden="true">{{ Number(day.date.slice(8)) }}</span>
            <strong class="grow clip">{{
              day.settlement && formatMoney(day.settlement.cost, day.settlement.currency)
            }}</strong>
            <template v-if="day.actualMwh">
              <span class="muted small clip">{{ formatAmount(sunOf(day.date), 'MWh') }}</span>
              <span class="sun" :style="{ width: `${(100 * Math.max(0, sunOf(day.date))) / brightest}%` }" />
            </template>
            <span v-else-if="day.prices && !day.settlement" class="muted small clip">Prices only</span>
          </button>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  table-layout: fixed;
  border-spacing: 3px;
}

th {
  padding-left: 7px;
  font-weight: 560;
  text-align: left;
}

td {
  padding: 0;
}

button {
  position: relative;
  display: flex;
  flex-direction: column;
  align-items: stretch;
  width: 100%;
  height: clamp(62px, 8.2vh, 110px);
  padding: 3px 6px 5px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: none;
  color: inherit;
  font: inherit;
  line-height: 1.35;
  text-align: left;
  cursor: pointer;
}

button.known {
  border-color: transparent;
  background: var(--sunken);
}

button:hover {
  border-color: var(--line-strong);
}

button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}

.sun {
  flex: none;
  height: 4px;
  margin-top: 2px;
  border-radius: 2px;
  background: var(--solar);
}
</style>
