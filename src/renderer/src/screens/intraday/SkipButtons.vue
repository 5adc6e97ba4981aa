<script setup lang="ts">
import { Clock, FastForward, MoonStar } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import { range } from '../../../../core/numbers'
import { endOfNight, knownSun } from '../../../../workflow/run'
import { edgeLabels, stepAt } from '../../../../workflow/times'
import ModalDialog from '../../components/ModalDialog.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import { useClock } from '../../stores/clock'
import { useRunning } from '../../stores/running'
import type { RunView } from './run-view'
import StepSelect from './StepSelect.vue'

const props = defineProps<RunView>()
const [running, clock] = [useRunning(), useClock()]
const target = ref<number>()
const end = computed(() => props.delivery.steps.length)
const dawn = computed(() => endOfNight(props.record, props.state))
const clockStep = computed(() => stepAt(props.delivery, clock.nowMs) ?? 0)

const unread = computed(() => {
  const { record, state } = props
  const unknown = (now: number): boolean =>
    knownSun(record, now === state.now ? state : { ...state, now, readingMwh: undefined }) === undefined
  return range(state.now, target.value ?? 0).filter(unknown).length
})

function skip(): void {
  if (target.value !== undefined) void running.skipTo(target.value)
  target.value = undefined
}
</script>

<template>
  <div class="row wrap">
    <button v-if="dawn > state.now + 1" class="button small" @click="running.skipTo(dawn)">
      <MoonStar aria-hidden="true" />
      {{ dawn === end ? 'Finish the day' : `Skip the night, to ${edgeLabels(delivery)[dawn]}` }}
    </button>
    <button v-else-if="clockStep > state.now + 1" class="button small" @click="target = clockStep">
      <Clock aria-hidden="true" /> Catch up to now…
    </button>
    <button class="button small" @click="target = clockStep > state.now ? clockStep : end">
      <FastForward aria-hidden="true" /> Skip to…
    </button>
    <ModalDialog
      v-if="target !== undefined"
      title="Skip ahead"
      :width="420"
      action="Skip"
      @close="target = undefined"
      @submit="skip"
    >
      <StepSelect v-model="target" label="Accept every instruction until" :delivery :from="state.now + 1" :to="end" />
      <NoticeBox v-if="unread" tone="warning">
        {{ unread }} of these steps {{ unread === 1 ? 'has' : 'have' }} no solar reading, so the forecast stands in. For
        true costs, import the real sun first, under More.
      </NoticeBox>
    </ModalDialog>
  </div>
</template>
