<script setup lang="ts">
import { computed } from 'vue'
import { orderOf } from '../../../../core/model/schedule'
import { sum } from '../../../../core/numbers'
import PanelCard from '../../components/PanelCard.vue'
import { formatAmount, formatCount, formatDate } from '../../lib/format'
import { useDay } from '../../stores/day'
import { useWeek } from './use-week'
import WeekNotices from './WeekNotices.vue'

/** What the later days mean for the open day's order. Shows nothing for a day that was planned alone. */
const [day, covering] = [useDay(), useWeek()]
const week = computed(() => (covering.value?.madeAt === day.record?.plan?.week?.madeAt ? covering.value : undefined))
const MOST_REASONS = 3
const reasons = computed(() => week.value?.reasons.filter(({ date }) => date >= day.date).slice(0, MOST_REASONS) ?? [])
const estimated = computed(() => week.value?.days.filter(({ estimate }) => estimate).length)
const ordered = computed(() => week.value?.days.filter(({ ordered }) => ordered) ?? [])
</script>

<template>
  <PanelCard v-if="week" title="The week behind it">
    <WeekNotices :week :after="day.date" />
    <ul v-if="ordered.length > 1" class="plain-list" aria-label="Days in this order">
      <li v-for="{ date, steps, estimate } in ordered" :key="date" class="row">
        <strong v-if="date === day.date" class="grow">{{ formatDate(date, 'day') }}</strong>
        <a v-else href="#" class="grow" @click.prevent="day.open(date)">{{ formatDate(date, 'day') }}</a>
        <span v-if="estimate" class="muted small">prices estimated</span>
        <span class="digits">{{ formatAmount(sum(orderOf(steps)), 'MWh') }}</span>
      </li>
    </ul>
    <p v-for="{ text } in reasons" :key="text">{{ text }}</p>
    <p v-if="!reasons.length" class="muted">No production is moved between days for their prices.</p>
    <p v-if="estimated" class="muted small">The prices of {{ formatCount(estimated, 'day') }} are estimates.</p>
    <RouterLink to="/week">See all {{ week.days.length }} days</RouterLink>
  </PanelCard>
</template>
