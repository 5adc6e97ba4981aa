<script setup lang="ts">
import FormField from '../../components/FormField.vue'

/** For a site that has both a tariff and past prices. */
const onPastPrices = defineModel<boolean>({ required: true })
</script>

<template>
  <FormField v-slot="field" label="Prices">
    <select v-bind="field" v-model="onPastPrices">
      <option :value="true">Past day-ahead prices</option>
      <option :value="false">The site's tariff</option>
    </select>
  </FormField>
</template>
