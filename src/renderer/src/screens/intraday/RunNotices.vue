<script setup lang="ts">
import { computed, ref } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import { addDays } from '../../../../core/time/day'
import { orderOnRecord } from '../../../../workflow/order'
import ClearedDialog from '../../components/ClearedDialog.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import { useClock } from '../../stores/clock'
import { useDay } from '../../stores/day'
import { useNavigation } from '../../stores/navigation'

const props = defineProps<{ record: DayRecord }>()
const [day, clock] = [useDay(), useClock()]
const entering = ref(false)
const unsent = computed(() => {
  const { order, plan } = props.record
  return !order && plan?.result.steps.some((step) => step.dayAheadMwh > 0)
    ? orderOnRecord(props.record, plan, '', new Date().toISOString())
    : undefined
})
const { goToDay } = useNavigation()
</script>

<template>
  <NoticeBox
    v-if="day.status === 'running' && record.date === addDays(clock.today, -1)"
    tone="warning"
    title="This is yesterday."
  >
    Go through its last steps, so that today opens on its real close.
    <template #actions><button class="button small" @click="goToDay(clock.today)">Go to today</button></template>
  </NoticeBox>
  <NoticeBox v-if="record.date > clock.today && day.status !== 'closed'" title="This day has not begun.">
    {{
      day.started
        ? 'To unlock its plan, choose More, then Start the day again.'
        : 'You can rehearse it, but an accepted step locks its plan.'
    }}
  </NoticeBox>
  <template v-if="unsent && day.status !== 'closed'">
    <NoticeBox tone="warning" title="No order has been exported.">
      The day runs as if the draft had been bought.
      <template #actions
        ><button class="button small" @click="entering = true">Enter what was bought…</button></template
      >
    </NoticeBox>
    <ClearedDialog v-if="entering" :record :order="unsent" @close="entering = false" />
  </template>
</template>
