<script setup lang="ts">
import { reactive } from 'vue'
import { BACKTEST_STRATEGIES } from '../../../../core/studies/backtest/summary'
import { CONTROLLERS, STRATEGIES } from '../../../../core/methods'
import type { Site } from '../../../../core/site/schema'
import FormField from '../../components/FormField.vue'
import { CONTROLLER_TEXT, STRATEGY_TEXT } from '../../lib/methods'
import { useStudies, type BacktestChoices } from '../../stores/studies'
import DaysAheadField from '../../studies/DaysAheadField.vue'
import PriceSource from '../../studies/PriceSource.vue'
import type { Span } from '../../studies/use-span'

const USUAL_DAYS = 30

const props = defineProps<{ span: Span; site: Site }>()
const studies = useStudies()
const hasTariff = !!props.site.tariff
const { measured, priced } = props.span
const dates = (priced.length ? priced : measured).slice(-USUAL_DAYS)
const choices = reactive<BacktestChoices>({
  from: dates[0],
  to: dates[dates.length - 1],
  strategies: BACKTEST_STRATEGIES,
  controller: 'auto',
  ...studies.backtestChoices,
  days: props.site.planning?.days ?? 1,
  onPastPrices: !hasTariff || (priced.length > 0 && (studies.backtestChoices?.onPastPrices ?? true)),
})

const run = (): Promise<void> =>
  studies.runBacktest({
    ...choices,
    dayByDay: true,
    strategies: STRATEGIES.filter((name) => choices.strategies.includes(name)),
  })
</script>

<template>
  <form class="card row wrap form-bar" aria-label="What to backtest" @submit.prevent="run">
    <FormField v-slot="field" label="First day"
      ><input v-bind="field" v-model="choices.from" type="date" required min="1970-01-01" :max="choices.to"
    /></FormField>
    <FormField v-slot="field" label="Last day"
      ><input v-bind="field" v-model="choices.to" type="date" required max="2999-12-31"
    /></FormField>
    <fieldset>
      <legend>Strategies</legend>
      <div class="row">
        <label v-for="name in STRATEGIES" :key="name" class="check" :title="STRATEGY_TEXT[name].detail">
          <input v-model="choices.strategies" type="checkbox" :value="name" />{{ STRATEGY_TEXT[name].name }}
        </label>
      </div>
    </fieldset>
    <FormField v-slot="field" label="On the day">
      <select v-bind="field" v-model="choices.controller">
        <option v-for="name in CONTROLLERS" :key="name" :value="name">{{ CONTROLLER_TEXT[name].name }}</option>
      </select>
    </FormField>
    <DaysAheadField v-model="choices.days" :site />
    <PriceSource v-if="hasTariff && span.priced.length" v-model="choices.onPastPrices" />
    <button class="button primary">Run backtest</button>
  </form>
</template>

<style scoped>
legend {
  padding: 0 0 3px;
  font-size: 12px;
  font-weight: 560;
}

fieldset .row {
  gap: 12px;
  height: var(--control-height);
}

.check {
  gap: 5px;
}
</style>
