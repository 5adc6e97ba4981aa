<script setup lang="ts">
import NumberField from '../../../components/NumberField.vue'
import BuyingChoice from '../controls/BuyingChoice.vue'
import { NIGHT, type Answers } from './answers'

defineProps<{ currency: string }>()
const answers = defineModel<Answers>({ required: true })
</script>

<template>
  <BuyingChoice v-model="answers.buying" />
  <div class="columns">
    <NumberField
      v-model="answers.price"
      :label="answers.buying === 'tariff' ? 'Price' : 'Usual price'"
      :unit="`${currency}/MWh`"
      :help="
        answers.buying === 'tariff'
          ? 'For power bought on the day. Ordered ahead, it is taken to cost a tenth less.'
          : 'It stands in on days for which you have imported no prices.'
      "
    />
    <NumberField
      v-model="answers.nightPrice"
      label="Price at night"
      :unit="`${currency}/MWh`"
      :help="`From ${NIGHT.from} to ${NIGHT.to}, if it differs.`"
      placeholder="the same"
      optional
    />
  </div>
</template>
