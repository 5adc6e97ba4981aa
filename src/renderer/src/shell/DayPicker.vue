<script setup lang="ts">
import { ChevronLeft, ChevronRight } from 'lucide-vue-next'
import { addDays } from '../../../core/time/day'
import { formatDate } from '../lib/format'
import { useClock } from '../stores/clock'
import { useDay } from '../stores/day'
import { useNavigation } from '../stores/navigation'

const day = useDay()
const clock = useClock()
const { browseToDay, goToDay } = useNavigation()

function pick(event: Event): void {
  const field = event.target as HTMLInputElement
  if (field.value && field.validity.valid) void day.open(field.value)
}
</script>

<template>
  <div class="picker row">
    <button class="button quiet icon" aria-label="Day before" @click="browseToDay(addDays(day.date, -1))">
      <ChevronLeft aria-hidden="true" />
    </button>
    <label class="date">
      <span class="digits" aria-hidden="true">{{ formatDate(day.date) }}</span>
      <input type="date" aria-label="Delivery day" min="1990-01-01" max="2199-12-31" :value="day.date" @change="pick" />
    </label>
    <button class="button quiet icon" aria-label="Day after" @click="browseToDay(addDays(day.date, 1))">
      <ChevronRight aria-hidden="true" />
    </button>
  </div>
  <div class="segments">
    <button :aria-pressed="day.date === clock.today" @click="goToDay(clock.today)">Today</button>
    <button :aria-pressed="day.date === clock.tomorrow" @click="goToDay(clock.tomorrow)">Tomorrow</button>
  </div>
</template>

<style scoped>
.picker {
  flex: none;
  gap: 2px;
}

/* The date is shown in the planner's locale, over the browser's own field until that has the focus. */
.date {
  position: relative;
  font-weight: 620;
}

.date input {
  width: 176px;
  border-color: var(--line);
}

.date span {
  position: absolute;
  inset: 1px 30px 1px 9px;
  background: var(--surface);
  line-height: 30px;
  white-space: nowrap;
  pointer-events: none;
}

.date:focus-within span {
  display: none;
}
</style>
