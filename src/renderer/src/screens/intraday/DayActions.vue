<script setup lang="ts">
import { computed, ref } from 'vue'
import type { DayEvent } from '../../../../core/model/input'
import ClearedDialog from '../../components/ClearedDialog.vue'
import ConfirmDialog from '../../components/ConfirmDialog.vue'
import ControllerFields from '../../components/ControllerFields.vue'
import MenuButton, { type MenuItem } from '../../components/MenuButton.vue'
import ModalDialog from '../../components/ModalDialog.vue'
import { EVENT_NAMES, eventKinds } from '../../day/events'
import ImportDialog from '../../import/ImportDialog.vue'
import type { Imported } from '../../import/types'
import { useClock } from '../../stores/clock'
import { useDay } from '../../stores/day'
import { useExports } from '../../stores/exports'
import { useRunning } from '../../stores/running'
import { useSources } from '../../stores/sources'
import { useToasts } from '../../stores/toasts'
import EventDialog from './EventDialog.vue'
import type { RunView } from './run-view'

const props = defineProps<RunView>()
const [running, sources, exports, toasts] = [useRunning(), useSources(), useExports(), useToasts()]
const reporting = ref<DayEvent['kind']>()
const importing = ref<'forecast' | 'actual' | 'intraday-prices'>()
const dialog = ref<'controller' | 'cleared' | 'again'>()

const reports = computed(() =>
  eventKinds(props.input.site).map((kind) => ({ label: `${EVENT_NAMES[kind]}…`, run: () => (reporting.value = kind) })),
)
const more = computed((): MenuItem[] => {
  const { closed } = running
  const { byHand } = props.record.choices
  const sunless = !props.input.site.pv?.peakMw
  return [
    { label: 'Import a newer forecast…', disabled: sunless || closed, run: () => (importing.value = 'forecast') },
    { label: 'Import the real sun…', disabled: sunless, run: () => (importing.value = 'actual') },
    { label: 'Import intraday prices…', run: () => (importing.value = 'intraday-prices') },
    { label: 'What cleared…', disabled: !props.record.order, run: () => (dialog.value = 'cleared') },
    { label: 'Shift sheet as PDF…', run: () => exports.saveShiftSheet(props.input, props.state.result.steps) },
    {
      label: byHand ? 'Follow the clock' : 'Step by hand',
      disabled: props.record.date !== useClock().today,
      run: () => useDay().adopt({ byHand: !byHand || undefined }),
    },
    {
      label: 'Unlock the rest of the day',
      disabled: !props.record.locks?.some(({ to }) => to > props.state.now),
      run: () => useDay().send({ kind: 'unlock-rest' }),
    },
    { label: 'Start the day again…', run: () => (dialog.value = 'again') },
    { label: 'Advanced…', disabled: closed, run: () => (dialog.value = 'controller') },
  ]
})

async function take(file: Imported): Promise<void> {
  if (file.kind !== 'forecast') return sources.take(file)
  const forecast = await sources.learnt(file.fileName, file.sentence, file.values)
  if (forecast && (await running.updateForecast(forecast)))
    toasts.say(`The rest of the day now follows ${file.fileName}.`)
}

function startAgain(): void {
  dialog.value = undefined
  void running.startAgain()
}
</script>

<template>
  <MenuButton v-if="reports.length" label="Report an event" :items="reports" :disabled="!!running.busy" />
  <MenuButton label="More" :items="more" :disabled="!!running.busy" />
  <EventDialog v-if="reporting" v-bind="props" :kind="reporting" @close="reporting = undefined" />
  <ImportDialog
    v-if="importing"
    :kind="importing"
    :site="record.site"
    :date="record.date"
    :from-step="importing === 'forecast' ? state.now : undefined"
    @close="importing = undefined"
    @imported="take"
  />
  <ClearedDialog
    v-if="dialog === 'cleared' && record.order"
    :record
    :order="record.order"
    @close="dialog = undefined"
  />
  <ModalDialog
    v-if="dialog === 'controller'"
    title="How each step is decided"
    :width="560"
    @close="dialog = undefined"
    @submit="dialog = undefined"
  >
    <ControllerFields :record />
    <template #actions><button class="button primary">Done</button></template>
  </ModalDialog>
  <ConfirmDialog
    v-if="dialog === 'again'"
    title="Start the day again?"
    action="Start again"
    @close="dialog = undefined"
    @confirm="startAgain"
  >
    Its readings, events and accepted steps are dropped, and this cannot be undone. The plan and the order stay.
  </ConfirmDialog>
</template>
