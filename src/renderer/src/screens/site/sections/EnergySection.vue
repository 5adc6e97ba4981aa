<script setup lang="ts">
import { usualBattery } from '../../../../../core/site/first-site'
import OptionalPart from '../controls/OptionalPart.vue'
import PlainFields from '../controls/PlainFields.vue'
import { BLANK } from '../draft'

const battery = { ...usualBattery(0), capacityMwh: BLANK, chargeMw: BLANK, dischargeMw: BLANK }
</script>

<template>
  <OptionalPart :path="['pv']" label="The site has solar panels" :fresh="{ peakMw: BLANK }">
    <PlainFields :path="['pv']" />
  </OptionalPart>
  <OptionalPart :path="['battery']" label="The site has a battery" :fresh="battery">
    <PlainFields :path="['battery']" :front="['wearCostPerMwh']" more="Reserve, and levels at midnight" />
  </OptionalPart>
</template>
