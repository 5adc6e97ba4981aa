<script setup lang="ts">
import { computed } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import { listText } from '../../../../core/site/names'
import { clearingChanges } from '../../../../workflow/auction/changes'
import FigureRow from '../../components/FigureRow.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import PanelCard from '../../components/PanelCard.vue'
import ProgressBar from '../../components/ProgressBar.vue'
import { formatAmount, formatMoney, formatMoneyChange, formatPrice } from '../../lib/format'
import { useClearing } from '../../stores/clearing'
import { usePlanning } from '../../stores/planning'

const props = defineProps<{ record: DayRecord }>()
const [clearing, planning] = [useClearing(), usePlanning()]
const changes = computed(() => (props.record.plan?.placed ? clearingChanges(props.record) : undefined))

const figures = computed(() => {
  if (!changes.value) return []
  const [{ meanPrice, boughtMwh, cost }, { currency }] = [changes.value, props.record.site]
  return [
    {
      label: 'Mean price',
      value: `${formatPrice(meanPrice.after)} ${currency}/MWh`,
      note: `${formatPrice(meanPrice.before)} was expected`,
    },
    {
      label: 'Cleared',
      value: formatAmount(boughtMwh.after, 'MWh'),
      note: `${formatAmount(boughtMwh.before, 'MWh')} was expected`,
    },
    {
      label: 'Cost on the mean sun',
      value: formatMoney(cost.after, currency),
      note: `${formatMoneyChange(cost.after - cost.before, currency)} against the plan before`,
    },
  ]
})
const moves = computed(() =>
  changes.value?.machines.map(({ name, added, dropped, switched }) => {
    const parts = Object.entries({ 'now also runs': added, 'no longer runs': dropped, 'changes product': switched })
    return {
      name,
      text: parts.flatMap(([verb, spans]) => (spans.length ? `${verb} ${listText(spans)}` : [])).join('; '),
    }
  }),
)
</script>

<template>
  <PanelCard v-if="clearing.due && planning.running" title="Planning the day on what cleared">
    <ProgressBar
      :label="planning.progress?.phase ?? 'Starting'"
      :done="planning.progress?.done"
      @cancel="planning.cancel"
    />
  </PanelCard>
  <NoticeBox v-else-if="clearing.due" tone="warning" title="The schedule below was made before the bids cleared.">
    {{ planning.problem?.message }}
    <template #actions>
      <button class="button small" @click="clearing.planOnCleared">Plan on what cleared</button>
    </template>
  </NoticeBox>
  <PanelCard v-else-if="moves" title="What the auction changed">
    <div class="parts">
      <FigureRow :figures />
      <ul class="plain-list">
        <li v-for="({ name, text }, k) in moves" :key="k">
          <strong>{{ name }}</strong> {{ text }}.
        </li>
        <li v-if="!moves.length">Every machine runs at the times that were planned.</li>
      </ul>
    </div>
  </PanelCard>
</template>

<style scoped>
.parts {
  display: grid;
  grid-template-columns: auto minmax(240px, 1fr);
  gap: 36px;
}
</style>
