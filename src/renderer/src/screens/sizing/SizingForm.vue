<script setup lang="ts">
import { reactive } from 'vue'
import { SIZING_DEFAULTS, usualSizes } from '../../../../core/studies/sizing/sizes'
import { STRATEGIES } from '../../../../core/methods'
import type { Site } from '../../../../core/site/schema'
import FormField from '../../components/FormField.vue'
import NumberField from '../../components/NumberField.vue'
import { formatEditable } from '../../lib/format'
import { STRATEGY_TEXT } from '../../lib/methods'
import { useClock } from '../../stores/clock'
import { useStudies, type SizingChoices } from '../../stores/studies'
import DaysAheadField from '../../studies/DaysAheadField.vue'
import PriceSource from '../../studies/PriceSource.vue'
import type { Span } from '../../studies/use-span'
import SizesField from './SizesField.vue'

const props = defineProps<{ site: Site; span: Span }>()
const studies = useStudies()
const choices = reactive<SizingChoices>({
  ...SIZING_DEFAULTS,
  ...usualSizes(props.site),
  ...studies.sizingChoices,
  daysAhead: props.site.planning?.days ?? 1,
  onPastPrices: !props.site.tariff || (props.span.priced.length > 1 && (studies.sizingChoices?.onPastPrices ?? true)),
})

function run(): Promise<void> {
  const dates = choices.onPastPrices ? props.span.priced : props.span.measured
  return studies.runSizing({ ...choices }, dates.at(-1) ?? useClock().today)
}
</script>

<template>
  <form class="card row wrap form-bar" aria-label="Sizes to try" @submit.prevent="run">
    <SizesField v-model="choices.solarMw" label="Solar sizes (MWp)" class="wide" />
    <SizesField v-model="choices.batteryMwh" label="Battery sizes (MWh)" class="wide" />
    <NumberField
      v-model="choices.exportPrice"
      label="Surplus sells at"
      :unit="`${site.currency}/MWh`"
      :placeholder="typeof site.grid?.exportPrice === 'number' ? formatEditable(site.grid.exportPrice) : 'market'"
      optional
      class="wide"
    />
    <NumberField
      :model-value="choices.days"
      label="Days"
      integer
      :min="2"
      :max="365"
      class="narrow"
      @update:model-value="choices.days = $event ?? choices.days"
    />
    <FormField v-slot="field" label="Strategy">
      <select v-bind="field" v-model="choices.strategy">
        <option v-for="name in STRATEGIES" :key="name" :value="name">{{ STRATEGY_TEXT[name].name }}</option>
      </select>
    </FormField>
    <DaysAheadField v-model="choices.daysAhead" :site />
    <PriceSource v-if="site.tariff && span.priced.length > 1" v-model="choices.onPastPrices" />
    <button class="button primary">Run sizing</button>
  </form>
</template>

<style scoped>
.wide {
  width: 156px;
}

.narrow {
  width: 72px;
}
</style>
