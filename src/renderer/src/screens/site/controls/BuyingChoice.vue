<script setup lang="ts">
import { useId } from 'vue'
import type { Buying } from '../../../../../core/market/terms'

const chosen = defineModel<Buying>({ required: true })
const id = useId()
const ANSWERS: Record<Buying, { title: string; text: string }> = {
  tariff: {
    title: 'On a tariff',
    text: 'Prices are known in advance, and power that is ordered the day before is cheaper.',
  },
  metered: {
    title: 'From a supplier, at the day-ahead price',
    text: 'You pay for what is metered. The order only tells the supplier what to expect.',
  },
  auction: {
    title: 'At the auction',
    text: 'Directly or through a trader. You bid before the prices of the day are known.',
  },
}
</script>

<template>
  <div class="columns" role="radiogroup" aria-label="How do you buy power?">
    <label v-for="({ title, text }, name) in ANSWERS" :key="name" class="card row">
      <input
        v-model="chosen"
        type="radio"
        :name="id"
        :value="name"
        :aria-labelledby="`${id}-${name}`"
        :aria-describedby="`${id}-${name}-text`"
      />
      <span class="stack tight">
        <strong :id="`${id}-${name}`">{{ title }}</strong>
        <span :id="`${id}-${name}-text`" class="muted small">{{ text }}</span>
      </span>
    </label>
  </div>
</template>

<style scoped>
label {
  align-items: start;
  cursor: pointer;
}

label input {
  margin-top: 2px;
}

label:has(:checked) {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}
</style>
