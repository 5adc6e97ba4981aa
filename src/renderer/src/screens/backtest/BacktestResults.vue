<script setup lang="ts">
import { Download } from 'lucide-vue-next'
import { computed } from 'vue'
import { baselineOf, summarise, type BacktestDay } from '../../../../core/studies/backtest/summary'
import type { StrategyName } from '../../../../core/methods'
import type { Site } from '../../../../core/site/schema'
import ChartView from '../../charts/ChartView.vue'
import PanelCard from '../../components/PanelCard.vue'
import { formatCount, formatDate, formatNumber } from '../../lib/format'
import { STRATEGY_TEXT } from '../../lib/methods'
import { useWorkbook } from '../../lib/use-workbook'
import BacktestTable from './BacktestTable.vue'
import { regretChart, savingsChart } from './charts'
import PriceBlindSaving from './PriceBlindSaving.vue'
import RegretNote from './RegretNote.vue'

const props = defineProps<{ days: BacktestDay[]; skipped?: number; strategies: StrategyName[]; site: Site }>()
const workbook = useWorkbook()
const summary = computed(() => summarise(props.days, props.strategies))
const baseline = computed(() => baselineOf(props.strategies))
const against = computed(() => {
  const others = props.strategies.filter((name) => name !== baseline.value)
  return [...(others.length ? [baseline.value] : []), ...(others.length > 1 ? [baselineOf(others)] : [])]
})
const period = computed(() =>
  [props.days[0], props.days[props.days.length - 1]].map(({ date }) => formatDate(date)).join(' to '),
)

function exportDays(): Promise<void> {
  const titles = [
    ...props.strategies.map((name) => STRATEGY_TEXT[name].name),
    'With the sun known',
    ...(props.days[0].dayByDay ? ['Day by day'] : []),
    ...(props.days[0].priceBlind === undefined ? [] : ['Without regard to price']),
  ]
  return workbook.save(`backtest-${props.days[0].date}`, [
    {
      name: 'Backtest',
      columns: [
        { title: 'Date', format: 'date' },
        ...titles.map((title) => ({ title: `${title} (${props.site.currency})`, format: 'money' as const })),
      ],
      rows: props.days.map(({ date, costs, foresight, dayByDay, priceBlind }) => [
        date,
        ...props.strategies.map((name) => costs[name] ?? null),
        foresight,
        ...(dayByDay ? [dayByDay.cost] : []),
        ...(priceBlind === undefined ? [] : [priceBlind]),
      ]),
    },
  ])
}
</script>

<template>
  <PanelCard
    :title="formatCount(days.length, 'day')"
    :hint="`${period}${skipped ? `, and ${formatNumber(skipped)} skipped (listed below)` : ''}`"
  >
    <template #actions>
      <button type="button" class="button small" @click="exportDays"><Download aria-hidden="true" /> Export</button>
    </template>
    <PriceBlindSaving :days :strategy="strategies[0]" :currency="site.currency" />
    <BacktestTable :summary :against :days :currency="site.currency" />
    <RegretNote :summary :site :looks-ahead="!!days[0].stored" />
  </PanelCard>
  <div class="split" style="--side: 38%">
    <PanelCard title="Savings" :hint="`against ${STRATEGY_TEXT[baseline].name}, added up`">
      <div class="plot">
        <ChartView
          :config="savingsChart(days, strategies, baseline, site.currency)"
          label="Savings added up day by day"
        />
      </div>
    </PanelCard>
    <PanelCard title="Regret" hint="cost above knowing the sun in advance">
      <div class="plot">
        <ChartView :config="regretChart(summary)" label="Regret of each strategy with its interval" />
      </div>
    </PanelCard>
  </div>
</template>

<style scoped>
.plot {
  height: clamp(200px, 100vh - 560px, 520px);
}
</style>
