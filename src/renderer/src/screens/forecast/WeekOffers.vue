<script setup lang="ts">
import { computed } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import { addDays } from '../../../../core/time/day'
import { weekdayName } from '../../../../core/time/horizon'
import { daysUntilStaffed } from '../../../../workflow/week/ordering'
import NoticeBox from '../../components/NoticeBox.vue'
import { useDay } from '../../stores/day'
import { useSettings } from '../../stores/settings'
import { useSites } from '../../stores/sites'
import { answerOffer, WEEK_DAYS } from '../week/offer'

/** Offers the week to a site that has never chosen, and before a weekend to order it all at once. */
const props = defineProps<{ record: DayRecord }>()
const [day, sites, settings] = [useDay(), useSites(), useSettings()]
const ahead = computed(() => sites.current?.planning?.days)
const unasked = computed(() => !ahead.value && !settings.values.weekOffered?.includes(sites.currentId ?? ''))
const chosen = computed(() => props.record.orderDays ?? 1)
const count = computed(() => (chosen.value > 1 ? chosen.value : daysUntilStaffed(props.record.site, day.date)))
const span = computed(() => `${weekdayName(day.date)} to ${weekdayName(addDays(day.date, count.value - 1))}`)
</script>

<template>
  <NoticeBox v-if="chosen > 1" tone="good">
    One plan and one workbook will order {{ span }}.
    <template #actions>
      <button class="button small" @click="day.change({ orderDays: undefined })">Order this day only</button>
    </template>
  </NoticeBox>
  <NoticeBox v-else-if="unasked" title="Sunmill can plan a week ahead.">
    It then fills the stores when power is cheap, and prepares for later deliveries. Your steps stay the same.
    <template #actions>
      <button class="button small" @click="answerOffer(WEEK_DAYS)">Look a week ahead</button>
      <button class="button small quiet" @click="answerOffer()">No, thanks</button>
    </template>
  </NoticeBox>
  <NoticeBox v-else-if="(ahead ?? 1) > 1 && count > 1 && !record.order && (record.plan?.week?.ordered.length ?? 1) < 2">
    If nobody is in on {{ weekdayName(day.date) }}, the next {{ count > 2 ? 'days' : 'day' }} can be ordered with it.
    <template #actions>
      <button class="button small" @click="day.change({ orderDays: count })">Order {{ span }}</button>
    </template>
  </NoticeBox>
</template>
