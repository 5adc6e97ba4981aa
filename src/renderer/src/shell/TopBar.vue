<script setup lang="ts">
import { Clock } from 'lucide-vue-next'
import { clockText } from '../../../core/time/day'
import { useClock } from '../stores/clock'
import { useSites } from '../stores/sites'
import ClockChangeBadge from './ClockChangeBadge.vue'
import DayPicker from './DayPicker.vue'
import GateBadge from './GateBadge.vue'
import StatusBadge from './StatusBadge.vue'

const sites = useSites()
const clock = useClock()
</script>

<template>
  <header class="top row">
    <select
      aria-label="Open site"
      :value="sites.currentId"
      @change="sites.select(($event.target as HTMLSelectElement).value)"
    >
      <option v-for="{ id, site } in sites.list" :key="id" :value="id">{{ site.name }}</option>
    </select>
    <DayPicker />
    <StatusBadge />
    <GateBadge />
    <ClockChangeBadge />
    <span class="grow" />
    <p class="row muted" title="All times are the site's">
      <Clock aria-hidden="true" />
      <span class="digits">{{ clockText(clock.minute) }}</span>
      <span class="clip">{{ sites.current?.timeZone.replaceAll('_', ' ') }}</span>
    </p>
  </header>
</template>

<style scoped>
.top {
  flex: none;
  gap: 14px;
  height: 52px;
  padding: 0 20px;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

select {
  max-width: 250px;
  border-color: var(--line);
  font-weight: 620;
}

p {
  gap: 6px;
}
</style>
