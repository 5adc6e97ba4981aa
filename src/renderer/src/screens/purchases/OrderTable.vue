<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import type { RecordedOrder } from '../../../../contract/day-record'
import { sum } from '../../../../core/numbers'
import { deliveryDay } from '../../../../core/time/day'
import { limitPricesOf, orderPrices, sameMwh, type StoredPlan } from '../../../../workflow/order'
import { periodLabels } from '../../../../workflow/times'
import NumberField from '../../components/NumberField.vue'
import PanelCard from '../../components/PanelCard.vue'
import { formatNumber, formatPrice } from '../../lib/format'
import { useSettings } from '../../stores/settings'
import EditCost from './EditCost.vue'
import { useOrderEdit } from './use-order-edit'

const props = defineProps<{ plan: StoredPlan; order?: RecordedOrder; editable: boolean }>()
const unsettled = defineModel<boolean>('unsettled')
const settings = useSettings()
const edit = useOrderEdit(() => props.plan)
watchEffect(() => (unsettled.value = edit.unsettled.value))

const site = computed(() => props.plan.input.site)
const day = computed(() => deliveryDay(props.plan.input.date, site.value))
const withLimits = computed({
  get: () => !!settings.values.limitPrices,
  set: (limitPrices) => settings.change({ limitPrices }),
})
const limits = computed(() => (withLimits.value ? limitPricesOf(props.plan) : undefined))
const bought = computed(() => props.order?.cleared?.mwh ?? props.order?.mwh)

const rows = computed(() => {
  const { result, edited } = props.plan
  const prices = orderPrices(props.plan)
  return periodLabels(day.value).map((period, t) => {
    const [mwh, plannedMwh] = [edit.mwh.value[t], result.steps[t].dayAheadMwh]
    const changed = !sameMwh(mwh, plannedMwh)
    const reason = changed
      ? `Changed by hand from ${formatNumber(plannedMwh / day.value.stepHours, 3)} MW`
      : (edited ?? result).reasons[t]?.text
    return { period, mwh, changed, reason, price: prices[t], limit: limits.value?.[t] ?? null }
  })
})
</script>

<template>
  <PanelCard title="Order" :hint="editable ? 'Change a quantity to see what that would cost.' : undefined">
    <template #actions>
      <label
        v-if="plan.result.limitPrices"
        class="check"
        title="The price above which buying ahead no longer pays. It is exported too."
      >
        <input v-model="withLimits" type="checkbox" /> Limit prices
      </label>
    </template>
    <table class="table long">
      <thead>
        <tr>
          <th>Period</th>
          <th class="number">MW</th>
          <th class="number">MWh</th>
          <th v-if="bought" class="number">{{ order?.cleared ? 'Cleared' : 'Ordered' }} MWh</th>
          <th class="number">{{ site.currency }}/MWh</th>
          <th v-if="limits" class="number">Limit price</th>
          <th class="number">Cost, {{ site.currency }}</th>
          <th class="why">Why</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ period, mwh, changed, reason, price, limit }, t) in rows" :key="t" :class="{ selected: changed }">
          <th scope="row" class="period">{{ period }}</th>
          <td class="number quantity">
            <NumberField
              v-if="editable"
              hide-label
              :label="`MW for ${period}`"
              :min="0"
              :max="site.grid?.importLimitMw"
              :decimals="3"
              padded
              :model-value="mwh / day.stepHours"
              @update:model-value="edit.setMw(t, $event ?? 0)"
            />
            <template v-else>{{ formatNumber(mwh / day.stepHours, 3) }}</template>
          </td>
          <td class="number">{{ formatNumber(mwh, 3) }}</td>
          <td v-if="bought" class="number">
            <component :is="sameMwh(bought[t], mwh) ? 'span' : 'strong'">{{ formatNumber(bought[t], 3) }}</component>
          </td>
          <td class="number">{{ formatPrice(price) }}</td>
          <td v-if="limits" class="number">{{ limit === null ? '–' : formatPrice(limit) }}</td>
          <td class="number">{{ formatNumber(mwh * price) }}</td>
          <td class="muted small why">{{ reason }}</td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" colspan="2">Total</th>
          <td class="number">{{ formatNumber(sum(edit.mwh.value), 3) }}</td>
          <td v-if="bought" class="number">{{ formatNumber(sum(bought), 3) }}</td>
          <td :colspan="limits ? 3 : 2" class="number">
            {{ formatNumber(sum(rows.map(({ mwh, price }) => mwh * price))) }}
          </td>
          <td />
        </tr>
      </tfoot>
    </table>
    <EditCost :plan :edit :editable />
  </PanelCard>
</template>

<style scoped>
.table tbody tr > * {
  height: 31px;
  padding-block: 2px;
}

.period {
  white-space: nowrap;
}

.quantity {
  --control-height: 26px;
  width: 92px;
  min-width: 92px;
}

.table .why {
  width: 40%;
  padding-left: 20px;
}
</style>
