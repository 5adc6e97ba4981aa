<script setup lang="ts">
import { computed, nextTick, useTemplateRef } from 'vue'
import { monthOf, type HistoryDays, type Settlement } from '../../../../contract/history-month'
import { sum } from '../../../../core/numbers'
import { addDays } from '../../../../core/time/day'
import { formatDate, formatMoney, formatNumber, numberLocale } from '../../lib/format'
import { weekdayNames, weeksOf } from './calendar'

const props = defineProps<{ days: HistoryDays }>()
const selected = defineModel<string>({ required: true })
const table = useTemplateRef('table')

const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 }

/** A day's cost in won would not fit its box. */
const shortMoney = ({ cost, currency }: Settlement): string =>
  Math.abs(cost) < 10_000 && formatMoney(cost, currency).length < 8
    ? formatMoney(cost, currency)
    : cost.toLocaleString(numberLocale.value, { notation: 'compact', maximumSignificantDigits: 3 })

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
    <caption class="muted small">
      <strong>In bold: settled cost, ≈ estimated</strong>
      <span class="swatch" />
      Real sun, MWh
    </caption>
    <thead>
      <tr>
        <th v-for="name in weekdayNames()" :key="name" scope="col" class="muted small">{{ name }}</th>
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
            <span class="date small" aria-hidden="true">{{ Number(day.date.slice(8)) }}</span>
            <strong class="grow clip"
              >{{ day.settlement?.estimated && '≈' }}{{ day.settlement && shortMoney(day.settlement) }}</strong
            >
            <template v-if="day.actualMwh">
              <span class="muted small clip">{{ formatNumber(sunOf(day.date), brightest < 10 ? 2 : 1) }}</span>
              <span class="sun" :style="{ width: `${(100 * Math.max(0, sunOf(day.date))) / brightest}%` }" />
            </template>
            <span v-else-if="day.prices && !day.settlement" class="muted small clip">Prices</span>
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

caption {
  caption-side: bottom;
  padding: 2px 4px 0;
  text-align: left;
}

caption strong {
  color: var(--text);
}

.swatch {
  height: 4px;
  margin: 0 2px 2px 12px;
  background: var(--solar);
}

th {
  padding-right: 7px;
  font-weight: 560;
  text-align: right;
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
  height: clamp(68px, 8vh, 110px);
  padding: 2px 6px 4px;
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

.date {
  color: var(--muted);
  font-weight: 620;
  text-align: right;
}

.sun {
  flex: none;
  height: 4px;
  margin-top: 2px;
  border-radius: 2px;
  background: var(--solar);
}
</style>
