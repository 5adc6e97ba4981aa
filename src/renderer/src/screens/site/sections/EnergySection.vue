<script setup lang="ts">
import OptionalPart from '../controls/OptionalPart.vue'
import SiteInput from '../controls/SiteInput.vue'
import { BLANK } from '../draft'

const SIZES = ['capacityMwh', 'chargeMw', 'dischargeMw']
const EFFICIENCIES = ['chargeEfficiency', 'dischargeEfficiency']
const OPTIONAL = ['wearCostPerMwh', 'minMwh', 'initialMwh', 'endTargetMwh', 'endValuePerMwh']
const battery = Object.fromEntries([...SIZES, ...EFFICIENCIES].map((key) => [key, BLANK]))
</script>

<template>
  <OptionalPart :path="['pv']" label="The site has solar panels" :fresh="{ peakMw: BLANK }">
    <SiteInput :path="['pv', 'peakMw']" />
  </OptionalPart>
  <OptionalPart :path="['battery']" label="The site has a battery" :fresh="battery">
    <SiteInput v-for="key in SIZES" :key :path="['battery', key]" />
    <SiteInput v-for="key in EFFICIENCIES" :key :path="['battery', key]" kind="percent" />
    <SiteInput v-for="key in OPTIONAL" :key :path="['battery', key]" optional />
  </OptionalPart>
</template>
