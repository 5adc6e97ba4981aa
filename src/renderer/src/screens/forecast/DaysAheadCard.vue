<script setup lang="ts">
import { computed } from 'vue'
import { meanCurve } from '../../../../core/forecast/forecast'
import { mean, range, sum } from '../../../../core/numbers'
import type { Outlook } from '../../../../core/planning/outlook'
import type { Site } from '../../../../core/site/schema'
import { addDays } from '../../../../core/time/day'
import { weekdayName } from '../../../../core/time/horizon'
import { MOST_ORDER_DAYS } from '../../../../workflow/week/ordering'
import { dueOn } from '../../../../workflow/week/papers'
import NoticeBox from '../../components/NoticeBox.vue'
import PanelCard from '../../components/PanelCard.vue'
import { formatAmount, formatDate, formatNumber, withLocalDates } from '../../lib/format'
import { useDay } from '../../stores/day'

/** What the plan will rest on, day by day, and which of it is only an estimate. */
const props = defineProps<{ outlook: Outlook; site: Site }>()
const day = useDay()

// Just after a forecast is imported, the outlook is still the one that was made without any sun.
const hasSun = computed(
  () => !!day.record?.forecast && props.outlook.facts.some(({ outcomes }) => meanCurve(outcomes).some(Boolean)),
)
const days = computed(() =>
  props.outlook.facts.map(({ date, outcomes, prices, estimated }) => {
    const dayAhead = prices?.dayAhead ?? day.around?.records[date]?.prices?.values
    const source = props.outlook.estimates[date]?.source
    return {
      date,
      price: dayAhead ? formatNumber(mean(dayAhead)) : '',
      priceFrom: source ? (source === 'bought' ? 'bought' : 'estimate') : dayAhead ? 'real' : 'tariff',
      sun: hasSun.value ? formatAmount(sum(meanCurve(outcomes))) : '',
      sunFrom: !hasSun.value ? '–' : estimated?.sun ? 'estimate' : 'forecast',
      deliveries: day.around ? dueOn(day.around, date).length : 0,
    }
  }),
)
const orderDays = computed({
  get: () => day.record?.orderDays ?? 1,
  set: (count) => day.change({ orderDays: count > 1 ? count : undefined }),
})
const spans = computed(() => range(1, Math.max(orderDays.value, Math.min(days.value.length, MOST_ORDER_DAYS)) + 1))
</script>

<template>
  <PanelCard title="The days ahead" hint="what the plan will rest on">
    <template #actions>
      <label class="row small">
        Order
        <select v-model="orderDays">
          <option v-for="count in spans" :key="count" :value="count">
            {{ weekdayName(day.date) }} {{ count > 1 ? `to ${weekdayName(addDays(day.date, count - 1))}` : 'only' }}
          </option>
        </select>
      </label>
    </template>
    <div class="scroll" tabindex="0" role="group" aria-label="Day by day">
      <table class="table digits small">
        <thead>
          <tr>
            <td />
            <th v-for="({ date }, k) in days" :key="date" scope="col" :class="{ ordered: k < orderDays }">
              {{ formatDate(date, 'day') }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">{{ site.currency }}/MWh</th>
            <td v-for="{ date, price, priceFrom } in days" :key="date">
              {{ price }} <span class="muted">{{ priceFrom }}</span>
            </td>
          </tr>
          <tr v-if="site.pv?.peakMw">
            <th scope="row">Sun, MWh</th>
            <td v-for="{ date, sun, sunFrom } in days" :key="date">
              {{ sun }} <span class="muted">{{ sunFrom }}</span>
            </td>
          </tr>
          <tr v-if="site.products.length">
            <th scope="row">Deliveries</th>
            <td v-for="{ date, deliveries } in days" :key="date">{{ deliveries || '–' }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <NoticeBox v-for="note in outlook.notes" :key="note" tone="warning">{{ withLocalDates(note) }}</NoticeBox>
  </PanelCard>
</template>

<style scoped>
.scroll {
  overflow-x: auto;
}

.table :is(th, td) {
  padding: 3px 6px;
  white-space: nowrap;
}

.table .ordered {
  color: var(--accent);
}

select {
  --control-height: 26px;
  width: auto;
}
</style>
