<script setup lang="ts">
import { Gavel } from 'lucide-vue-next'
import { computed } from 'vue'
import { awaitsPrices } from '../../../workflow/auction/clearing'
import { gateMs, timeLeftText } from '../../../workflow/auction/gate'
import { useClock } from '../stores/clock'
import { useDay } from '../stores/day'

const URGENT_MS = 30 * 60_000
const [day, clock] = [useDay(), useClock()]

const gate = computed(() => {
  const { record } = day
  const closesMs = record && gateMs(record.site, record.date)
  if (!record || !closesMs || record.order?.cleared) return undefined
  const leftMs = closesMs - clock.nowMs
  const closes = record.site.market?.auction?.closes
  if (leftMs > 0)
    return { text: `Gate at ${closes}, in ${timeLeftText(leftMs)}`, urgent: !record.order && leftMs < URGENT_MS }
  if (awaitsPrices(record)) return { text: 'Waiting for prices', urgent: day.date <= clock.today }
  return day.date > clock.today ? { text: `Gate closed at ${closes}`, urgent: true } : undefined
})
</script>

<template>
  <span v-if="gate" class="badge digits" :class="{ 'tone-warning': gate.urgent }" role="timer" aria-label="Auction">
    <Gavel aria-hidden="true" /> {{ gate.text }}
  </span>
</template>
