<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import type { DayRecord, RecordedOrder } from '../../../contract/day-record'
import { sum } from '../../../core/numbers'
import { deliveryDay } from '../../../core/time/day'
import { sameMwh } from '../../../workflow/order'
import { periodLabels } from '../../../workflow/times'
import ImportDialog from '../import/ImportDialog.vue'
import type { Imported } from '../import/types'
import { formatAmount, formatMoney, formatNumber } from '../lib/format'
import { useDay } from '../stores/day'
import ModalDialog from './ModalDialog.vue'
import NoticeBox from './NoticeBox.vue'
import NumberField from './NumberField.vue'

const props = defineProps<{ record: DayRecord; order: RecordedOrder }>()
const emit = defineEmits<{ close: [] }>()
const day = useDay()
const importing = ref(false)
const note = ref('')
/** What was bought for a step that is over has been used. */
const locked = props.record.run?.state.now ?? 0
const { site, date } = props.record
const { mwh, prices } = props.order.cleared ?? props.order
const rows = reactive(
  periodLabels(deliveryDay(date, site)).map((period, t) => ({ period, mwh: mwh[t], price: prices[t] })),
)
const limitMwh = site.grid?.importLimitMw === undefined ? undefined : (site.grid.importLimitMw * site.stepMinutes) / 60

const total = computed(
  () =>
    `${formatAmount(sum(rows.map((row) => row.mwh)), 'MWh')} for ${formatMoney(sum(rows.map((row) => row.mwh * row.price)), site.currency)}`,
)

function take(file: Imported): void {
  if (file.kind !== 'cleared') return
  rows.forEach((row, t) =>
    Object.assign(row, { mwh: t < locked ? row.mwh : file.values.mwh[t], price: file.values.prices?.[t] ?? row.price }),
  )
  note.value = `${file.fileName}: ${file.sentence}${locked ? ' Steps that are over keep their quantities.' : ''}`
}

function submit(): void {
  const cleared = { mwh: rows.map((row) => row.mwh), prices: rows.map((row) => row.price) }
  day.send({ kind: 'clear', cleared, order: props.order })
  emit('close')
}
</script>

<template>
  <ModalDialog title="What cleared" :width="620" action="Confirm" @close="emit('close')" @submit="submit">
    <div class="row">
      <p class="muted grow">Change what differs from the order. The day runs on these figures.</p>
      <button type="button" class="button" @click="importing = true">Import…</button>
    </div>
    <NoticeBox v-if="note">{{ note }}</NoticeBox>
    <table class="table long">
      <thead>
        <tr>
          <th>Period</th>
          <th class="number">Ordered MWh</th>
          <th class="number">Cleared MWh</th>
          <th class="number">{{ site.currency }}/MWh</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, t) in rows" :key="t" :class="{ selected: !sameMwh(row.mwh, order.mwh[t]) }">
          <th scope="row">{{ row.period }}</th>
          <td class="number">{{ formatNumber(order.mwh[t], 3) }}</td>
          <td class="entry">
            <NumberField
              v-model="row.mwh"
              hide-label
              :label="`Cleared MWh for ${row.period}`"
              :min="0"
              :max="limitMwh"
              :decimals="3"
              padded
              :disabled="t < locked"
            />
          </td>
          <td class="entry">
            <NumberField v-model="row.price" hide-label :label="`Price for ${row.period}`" :decimals="2" padded />
          </td>
        </tr>
      </tbody>
    </table>
    <template #actions>
      <strong class="grow digits">{{ total }}</strong>
    </template>
  </ModalDialog>
  <ImportDialog v-if="importing" kind="cleared" :site :date @close="importing = false" @imported="take" />
</template>

<style scoped>
.table .entry {
  --control-height: 26px;
  width: 130px;
  padding-block: 2px;
}
</style>
