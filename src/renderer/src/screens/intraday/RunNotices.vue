<script setup lang="ts">
import { computed, ref } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import { orderOnRecord } from '../../../../workflow/order'
import ClearedDialog from '../../components/ClearedDialog.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import { useClock } from '../../stores/clock'
import { useDay } from '../../stores/day'
import { useRunning } from '../../stores/running'

const props = defineProps<{ record: DayRecord }>()
const [day, clock] = [useDay(), useClock()]
const entering = ref(false)
const unsent = computed(() => {
  const { order, plan } = props.record
  return !order && plan?.result.steps.some((step) => step.dayAheadMwh > 0)
    ? orderOnRecord(props.record, plan, '', new Date().toISOString())
    : undefined
})
const ahead = computed(() => props.record.date === clock.today && !props.record.choices.byHand && !useRunning().byClock)
</script>

<template>
  <NoticeBox v-if="ahead" tone="warning" title="This day is ahead of the clock.">
    It was stepped through by hand. To go back to now, choose More, then Start the day again.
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
