<script setup lang="ts">
import { Download } from 'lucide-vue-next'
import { computed, shallowRef } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import { weekdayName } from '../../../../core/time/horizon'
import { departsFromOrder, type StoredPlan } from '../../../../workflow/order'
import { hasStarted, plannedInput, staleReasons } from '../../../../workflow/record'
import { orderedWith } from '../../../../workflow/week/ordering'
import ConfirmDialog from '../../components/ConfirmDialog.vue'
import MenuButton from '../../components/MenuButton.vue'
import { useCommand } from '../../lib/use-command'
import { useDay } from '../../stores/day'
import { useExports, type OrderFormat } from '../../stores/exports'

const props = defineProps<{ record: DayRecord; plan: StoredPlan; disabled: boolean }>()
const [day, exports] = [useDay(), useExports()]
const asking = shallowRef<OrderFormat>()

/** A day that has started runs on its order, so no other can go out. */
const barred = computed(() => props.disabled || (hasStarted(props.record) && departsFromOrder(props.record)))
const together = computed(() => (day.around ? orderedWith(day.around, day.date) : []))
const others = computed(() => together.value.filter(({ date }) => date !== day.date))
const doubts = computed(() => [
  ...others.value.flatMap((other) => {
    const doubt = staleReasons(other).length ? 'is stale' : departsFromOrder(other) && 'replaces its order on record'
    return doubt ? `The plan for ${weekdayName(other.date)} goes out with it, and ${doubt}.` : []
  }),
  ...(day.stale.length ? ['This plan is stale: it was made on inputs that have changed since.'] : []),
  ...(departsFromOrder(props.record)
    ? [
        'It differs from the order on record, which it will replace, together with what was confirmed as cleared. Make sure that your supplier drops the earlier one.',
      ]
    : []),
])

function send(format: OrderFormat): void {
  if (barred.value || exports.busy) return
  if (doubts.value.length) asking.value = format
  else void exports.sendOrder(format)
}

function confirm(): void {
  if (asking.value) void exports.sendOrder(asking.value)
  asking.value = undefined
}

useCommand('export', () => send('xlsx'))
const items = computed(() => [
  { label: 'Order as CSV…', disabled: barred.value, run: () => send('csv') },
  { label: 'Copy the order', disabled: barred.value, run: () => send('clipboard') },
  {
    label: 'Shift sheet as PDF…',
    run: () => exports.saveShiftSheet(plannedInput(props.plan), (props.plan.edited ?? props.plan.result).steps),
  },
])
</script>

<template>
  <MenuButton label="Other exports" :items />
  <button
    class="button"
    :class="{ primary: !day.stale.length && (!record.order || departsFromOrder(record)) }"
    data-start
    :aria-disabled="barred || exports.busy"
    @click="send('xlsx')"
  >
    <Download aria-hidden="true" /> Export order{{ others.length ? ` for ${together.length} days` : '' }}
  </button>
  <ConfirmDialog
    v-if="asking"
    title="Export this order?"
    action="Export"
    @close="asking = undefined"
    @confirm="confirm"
  >
    {{ doubts.join(' ') }}
  </ConfirmDialog>
</template>
