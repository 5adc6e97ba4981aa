<script setup lang="ts">
import { Pencil } from 'lucide-vue-next'
import { computed, shallowRef, watchEffect } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import { bidRulesOf } from '../../../../core/market/bid-rules'
import { sum } from '../../../../core/numbers'
import { deliveryDay } from '../../../../core/time/day'
import { hasCleared } from '../../../../workflow/auction/clearing'
import type { StoredPlan } from '../../../../workflow/order'
import PanelCard from '../../components/PanelCard.vue'
import { formatAmount, formatNumber, formatPrice } from '../../lib/format'
import { bidRow, bidView, curveScale, type BidRow } from './bid-rows'
import BidCurve from './BidCurve.vue'
import BidDialog from './BidDialog.vue'
import EditCost from './EditCost.vue'
import PeriodCell from './PeriodCell.vue'
import { useBidEdit } from './use-bid-edit'
import { useHours } from './use-hours'

const props = defineProps<{ record: DayRecord; plan: StoredPlan; editable: boolean }>()
const unsettled = defineModel<boolean>('unsettled')
const edit = useBidEdit(() => props.plan)
watchEffect(() => (unsettled.value = edit.unsettled.value))

const site = computed(() => props.plan.input.site)
const day = computed(() => deliveryDay(props.record.date, site.value))
const hours = useHours(() => day.value)
const rules = computed(() => bidRulesOf(site.value, props.record.date))
const cleared = computed(() => hasCleared(props.record))
const open = computed(() => props.editable && !cleared.value)
const view = computed(() => bidView(props.record, props.plan, edit.bids.value))
const scale = computed(() => curveScale(view.value))
const withBlocks = computed(() => view.value.blocksMw.some(Boolean))
const rows = computed(() =>
  hours.rows.value.map((row) => bidRow(row, view.value, rules.value[0].maxPrice, site.value.currency)),
)
const hint = computed(() =>
  cleared.value
    ? "The line marks the auction's price."
    : `The line marks the expected price${view.value.range ? ', and the band where it lands 8 times in 10' : ''}.`,
)
const total = (mw: number[]): string => formatAmount(sum(mw) * day.value.stepHours, 'MWh')
const changing = shallowRef<BidRow>()
</script>

<template>
  <PanelCard title="Bids" :hint>
    <table class="table long">
      <thead>
        <tr>
          <th>Period</th>
          <th v-if="withBlocks" class="number">Blocks, MW</th>
          <th>Bid</th>
          <th class="curve">
            <span class="row axis">
              <span>{{ formatNumber(scale.price[0]) }}</span>
              <span>{{ site.currency }}/MWh</span>
              <span>{{ formatNumber(scale.price[1]) }}</span>
            </span>
          </th>
          <th class="number">Price</th>
          <th class="number">{{ cleared ? 'Cleared' : 'Buys' }}, MW</th>
          <td v-if="open" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.key" :class="{ selected: row.changed }">
          <PeriodCell :row @toggle="hours.toggle(row)" />
          <td v-if="withBlocks" class="number">{{ formatAmount(row.blocksMw) }}</td>
          <td class="small words">{{ row.text }}</td>
          <td class="curve"><BidCurve :curves="row.curves" :scale :price="row.price" :band="row.band" /></td>
          <td class="number">{{ formatPrice(row.price) }}</td>
          <td class="number">{{ formatNumber(row.mw, 2) }}</td>
          <td v-if="open" class="change">
            <button
              class="button quiet icon small"
              :aria-label="`Change the bid for ${row.label}`"
              @click="changing = row"
            >
              <Pencil aria-hidden="true" />
            </button>
          </td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Total</th>
          <td v-if="withBlocks" class="number">{{ total(view.blocksMw) }}</td>
          <td colspan="4" class="number">{{ total(view.mw) }}</td>
          <td v-if="open" />
        </tr>
      </tfoot>
    </table>
    <EditCost v-if="!cleared" :edit :editable :changed="plan.editedBids" :planned="plan.editedBids?.planned" :site />
    <BidDialog
      v-if="changing"
      :period="changing.label"
      :points="changing.curves[0]"
      :rules="changing.steps.map((t) => rules[t])"
      :currency="site.currency"
      :scale
      :price="changing.price"
      :band="changing.band"
      @change="edit.setCurve(changing.steps, $event)"
      @close="changing = undefined"
    />
  </PanelCard>
</template>

<style scoped>
.table tbody tr > * {
  height: 33px;
  padding-block: 2px;
}

.words {
  width: 100%;
}

.curve {
  min-width: 164px;
}

.axis {
  justify-content: space-between;
}

.table .change {
  padding-inline: 0;
}
</style>
