<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import type { RecordedOrder } from '../../../../contract/day-record'
import { powerLimitsOf } from '../../../../core/market/bid-rules'
import { mean, sum } from '../../../../core/numbers'
import { deliveryDay } from '../../../../core/time/day'
import { limitPricesOf, orderPrices, sameMwh, type StoredPlan } from '../../../../workflow/order'
import NumberField from '../../components/NumberField.vue'
import PanelCard from '../../components/PanelCard.vue'
import { orderWord } from '../../day/bid-words'
import { formatAmount, formatNumber, formatPrice } from '../../lib/format'
import { useSettings } from '../../stores/settings'
import EditCost from './EditCost.vue'
import PeriodCell from './PeriodCell.vue'
import { useHours } from './use-hours'
import { useOrderEdit } from './use-order-edit'

const props = defineProps<{ plan: StoredPlan; order?: RecordedOrder; editable: boolean }>()
const unsettled = defineModel<boolean>('unsettled')
const settings = useSettings()
const edit = useOrderEdit(() => props.plan)
watchEffect(() => (unsettled.value = edit.unsettled.value))

const site = computed(() => props.plan.input.site)
const nominates = computed(() => orderWord(site.value) === 'nomination')
const day = computed(() => deliveryDay(props.plan.input.date, site.value))
const hours = useHours(() => day.value)
const withLimits = computed({
  get: () => !!settings.values.limitPrices,
  set: (limitPrices) => settings.change({ limitPrices }),
})
const limits = computed(() => (withLimits.value && !nominates.value ? limitPricesOf(props.plan) : undefined))
const bought = computed(() => props.order?.cleared?.mwh ?? props.order?.mwh)
const blocks = computed(() => props.plan.result.steps.map((step) => step.contractMwh ?? 0))
const withBlocks = computed(() => blocks.value.some(Boolean))
const prices = computed(() => orderPrices(props.plan))
const costs = computed(() => edit.mwh.value.map((mwh, t) => mwh * prices.value[t]))

const rows = computed(() => {
  const { result, edited, input } = props.plan
  const bounds = powerLimitsOf(site.value, input.date)
  return hours.rows.value.map((row) => {
    const of = <Value,>(values: Value[]): Value[] => row.steps.map((t) => values[t])
    const inMw = (mwh: number[]): number => mean(of(mwh)) / day.value.stepHours
    const planned = result.steps.map((step) => step.dayAheadMwh)
    const changed = row.steps.some((t) => !sameMwh(edit.mwh.value[t], planned[t]))
    const largest = row.steps.reduce((a, b) => (Math.abs(planned[b]) > Math.abs(planned[a]) ? b : a))
    const ownLimits = of(limits.value ?? []).filter((limit) => typeof limit === 'number')
    return {
      ...{ row, changed, mw: inMw(edit.mwh.value), blocksMw: inMw(blocks.value), boughtMw: inMw(bought.value ?? []) },
      ...{
        price: mean(of(prices.value)),
        cost: sum(of(costs.value)),
        limit: ownLimits.length ? mean(ownLimits) : null,
      },
      min: Math.max(...of(bounds).map(({ leastMw }) => leastMw)),
      max: Math.min(...of(bounds).map(({ mostMw }) => mostMw)),
      reason: changed
        ? `Changed by hand from ${formatNumber(inMw(planned), 3)} MW`
        : planned[largest] < 0
          ? 'Sells back part of the blocks'
          : (edited ?? result).reasons[largest]?.text,
    }
  })
})
</script>

<template>
  <PanelCard
    :title="nominates ? 'Nomination' : 'Order'"
    :hint="editable ? 'Change a quantity to see what that would cost.' : undefined"
  >
    <template #actions>
      <label
        v-if="plan.result.limitPrices && !nominates"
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
          <th v-if="withBlocks" class="number">Blocks, MW</th>
          <th class="number">MW</th>
          <th v-if="bought" class="number">{{ order?.cleared ? 'Cleared' : 'Sent' }}, MW</th>
          <th class="number">{{ site.currency }}/MWh</th>
          <th v-if="limits" class="number">Limit price</th>
          <th class="number">Cost, {{ site.currency }}</th>
          <th class="why">Why</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ row, mw, ...it } in rows" :key="row.key" :class="{ selected: it.changed }">
          <PeriodCell :row @toggle="hours.toggle(row)" />
          <td v-if="withBlocks" class="number">{{ formatNumber(it.blocksMw, 3) }}</td>
          <td class="number quantity">
            <NumberField
              v-if="editable"
              hide-label
              :label="`MW for ${row.label}`"
              :min="it.min"
              :max="it.max"
              :decimals="3"
              padded
              :model-value="mw"
              @update:model-value="edit.setMw(row.steps, $event ?? 0)"
            />
            <template v-else>{{ formatNumber(mw, 3) }}</template>
          </td>
          <td v-if="bought" class="number">
            <component :is="sameMwh(it.boughtMw, mw) ? 'span' : 'strong'">{{ formatNumber(it.boughtMw, 3) }}</component>
          </td>
          <td class="number">{{ formatPrice(it.price) }}</td>
          <td v-if="limits" class="number">{{ it.limit === null ? '–' : formatPrice(it.limit) }}</td>
          <td class="number">{{ formatNumber(it.cost) }}</td>
          <td class="muted small why">{{ it.reason }}</td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Total</th>
          <td v-if="withBlocks" class="number">{{ formatAmount(sum(blocks), 'MWh') }}</td>
          <td class="number">{{ formatAmount(sum(edit.mwh.value), 'MWh') }}</td>
          <td v-if="bought" class="number">{{ formatAmount(sum(bought), 'MWh') }}</td>
          <td :colspan="limits ? 3 : 2" class="number">{{ formatNumber(sum(costs)) }}</td>
          <td />
        </tr>
      </tfoot>
    </table>
    <EditCost :edit :editable :changed="plan.edited" :planned="plan.result" :site />
  </PanelCard>
</template>

<style scoped>
.table tbody tr > * {
  height: 31px;
  padding-block: 2px;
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
