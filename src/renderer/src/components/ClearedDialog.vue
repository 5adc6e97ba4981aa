<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import type { DayRecord, RecordedOrder } from '../../../contract/day-record'
import { powerLimitsOf } from '../../../core/market/bid-rules'
import { clearBid } from '../../../core/market/bids'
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
const importing = ref<'cleared' | 'prices'>()
const note = ref('')
const { site, date } = props.record
const { bids } = props.order
/** What was ordered for a step that is over has been used. What bids bought may only become known later. */
const locked = bids ? 0 : (props.record.run?.state.now ?? 0)
const delivery = deliveryDay(date, site)
const hours = delivery.stepHours
const { mwh, prices } = props.order.cleared ?? props.order
const limits = powerLimitsOf(site, date)
const rows = reactive(periodLabels(delivery).map((period, t) => ({ period, mw: mwh[t] / hours, price: prices[t] })))
const askedMw = (t: number): number => (bids ? clearBid(bids[t], rows[t].price) : props.order.mwh[t] / hours)

const total = computed(
  () =>
    `${formatAmount(hours * sum(rows.map((row) => row.mw)), 'MWh')} for ${formatMoney(hours * sum(rows.map((row) => row.mw * row.price)), site.currency)}`,
)

/** A bid follows its price, unless its quantity was corrected. */
function setPrice(t: number, price: number): void {
  const follows = bids && sameMwh(rows[t].mw, askedMw(t))
  rows[t].price = price
  if (follows) rows[t].mw = askedMw(t)
}

function take(file: Imported): void {
  if (file.kind === 'prices') file.values.forEach((price, t) => setPrice(t, price))
  else if (file.kind === 'cleared')
    rows.forEach((row, t) =>
      Object.assign(row, {
        mw: t < locked ? row.mw : file.values.mwh[t] / hours,
        price: file.values.prices?.[t] ?? row.price,
      }),
    )
  note.value = `${file.fileName}: ${file.sentence}${locked ? ' Steps that are over keep their quantities.' : ''}`
}

function submit(): void {
  const cleared = { mwh: rows.map((row) => row.mw * hours), prices: rows.map((row) => row.price) }
  day.send({ kind: 'clear', cleared, order: props.order })
  emit('close')
}
</script>

<template>
  <ModalDialog title="What cleared" :width="680" action="Confirm" @close="emit('close')" @submit="submit">
    <div class="row">
      <p class="muted grow">Change what differs. The day runs on these figures.</p>
      <button type="button" class="button" @click="importing = 'prices'">Import prices…</button>
      <button type="button" class="button" @click="importing = 'cleared'">Import quantities…</button>
    </div>
    <NoticeBox v-if="note">{{ note }}</NoticeBox>
    <table class="table long">
      <thead>
        <tr>
          <th>Period</th>
          <th class="number">{{ bids ? 'Bid at this price' : 'Ordered' }}, MW</th>
          <th class="number">Cleared, MW</th>
          <th class="number">{{ site.currency }}/MWh</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, t) in rows" :key="t" :class="{ selected: !sameMwh(row.mw, askedMw(t)) }">
          <th scope="row">{{ row.period }}</th>
          <td class="number">{{ formatNumber(askedMw(t), 3) }}</td>
          <td class="entry">
            <NumberField
              v-model="row.mw"
              hide-label
              :label="`Cleared MW for ${row.period}`"
              :min="limits[t].leastMw"
              :max="limits[t].mostMw"
              :decimals="3"
              padded
              :disabled="t < locked"
            />
          </td>
          <td class="entry">
            <NumberField
              :model-value="row.price"
              @update:model-value="setPrice(t, $event ?? 0)"
              hide-label
              :label="`Price for ${row.period}`"
              :decimals="2"
              padded
            />
          </td>
        </tr>
      </tbody>
    </table>
    <template #actions>
      <strong class="grow digits">{{ total }}</strong>
    </template>
  </ModalDialog>
  <ImportDialog v-if="importing" :kind="importing" :site :date @close="importing = undefined" @imported="take" />
</template>

<style scoped>
.table .entry {
  --control-height: 26px;
  width: 130px;
  padding-block: 2px;
}
</style>
