<script setup lang="ts">
import { Download } from 'lucide-vue-next'
import { computed, shallowRef } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import { hasCleared } from '../../../../workflow/auction/clearing'
import { departsFromOrder, type StoredPlan } from '../../../../workflow/order'
import { hasStarted, plannedInput } from '../../../../workflow/record'
import { orderedWith } from '../../../../workflow/week/ordering'
import ConfirmDialog from '../../components/ConfirmDialog.vue'
import MenuButton from '../../components/MenuButton.vue'
import { orderWord } from '../../day/bid-words'
import { useCommand } from '../../lib/use-command'
import { useClock } from '../../stores/clock'
import { useDay } from '../../stores/day'
import { useExports, type OrderFile } from '../../stores/exports'
import { doubtsAbout, filesOnOffer } from './order-files'

const props = defineProps<{ record: DayRecord; plan: StoredPlan; disabled: boolean }>()
const [day, exports, clock] = [useDay(), useExports(), useClock()]
const asking = shallowRef<{ file: OrderFile; doubts: string[] }>()

/** A day that has started runs on its order, so no other can go out. Nor can bids once they have cleared. */
const barred = (file: OrderFile): boolean =>
  props.disabled ||
  (!file.stays && (hasCleared(props.record) || (hasStarted(props.record) && departsFromOrder(props.record))))
const together = computed(() => (day.around ? orderedWith(day.around, day.date) : []))
const dayCount = computed(() => together.value.filter((record) => !hasCleared(record)).length)
const offers = computed(() => filesOnOffer(props.plan.input.site))
const word = computed(() => orderWord(props.plan.input.site))

function send(file: OrderFile): void {
  if (barred(file) || exports.busy) return
  const going = together.value.filter((record) => !hasCleared(record))
  const doubts = doubtsAbout(file, going, day.date, clock.nowMs)
  if (doubts.length) asking.value = { file, doubts }
  else void exports.sendOrder(file)
}

function confirm(): void {
  if (asking.value) void exports.sendOrder(asking.value.file)
  asking.value = undefined
}

useCommand('export', () => send(offers.value[0][1]))
const items = computed(() => [
  ...offers.value.slice(1).map(([label, file]) => ({ label, disabled: barred(file), run: () => send(file) })),
  {
    label: 'Shift sheet as PDF…',
    run: () => exports.saveShiftSheet(plannedInput(props.plan), (props.plan.edited ?? props.plan.result).steps),
  },
])
</script>

<template>
  <MenuButton label="Other exports" :items />
  <button
    v-if="!hasCleared(record)"
    class="button"
    :class="{ primary: !day.stale.length && (!record.order || departsFromOrder(record)) }"
    data-start
    :aria-disabled="barred(offers[0][1]) || exports.busy"
    @click="send(offers[0][1])"
  >
    <Download aria-hidden="true" /> {{ offers[0][0] }}{{ dayCount > 1 ? ` for ${dayCount} days` : '' }}
  </button>
  <ConfirmDialog
    v-if="asking"
    :title="word === 'bids' ? 'Export these bids?' : `Export this ${word}?`"
    action="Export"
    @close="asking = undefined"
    @confirm="confirm"
  >
    {{ asking.doubts.join(' ') }}
  </ConfirmDialog>
</template>
