<script setup lang="ts">
import { Play } from 'lucide-vue-next'
import { computed } from 'vue'
import { ERROR_KINDS, MOST_COMPARE_DAYS } from '../../../../core/studies/compare/comparison'
import { CONTROLLERS, STRATEGIES } from '../../../../core/methods'
import NumberField from '../../components/NumberField.vue'
import { CONTROLLER_TEXT, STRATEGY_TEXT } from '../../lib/methods'
import { useComparing } from './comparing'

const ERRORS = {
  persistent: { label: 'Persistent', detail: 'Clouds linger from hour to hour, as real ones do.' },
  independent: { label: 'Independent', detail: 'The sun of every step is drawn afresh.' },
}
const GROUPS = [
  { key: 'strategies', title: 'Strategies', options: STRATEGIES.map((value) => ({ value, ...STRATEGY_TEXT[value] })) },
  {
    key: 'controllers',
    title: 'Controllers',
    options: CONTROLLERS.map((value) => ({ value, ...CONTROLLER_TEXT[value] })),
  },
] as const

const comparing = useComparing()
const { setup } = comparing
const nothingChosen = computed(() => !comparing.request?.methods.length)
</script>

<template>
  <form class="card row wrap setup" aria-label="What to compare" @submit.prevent="comparing.start">
    <div class="stack tight choices">
      <div v-for="{ key, title, options } in GROUPS" :key class="row wrap group" role="group" :aria-label="title">
        <strong class="small">{{ title }}</strong>
        <label
          v-for="{ value, name, method, detail } in options"
          :key="value"
          class="check"
          :title="`${detail} (${method})`"
        >
          <input v-model="setup[key]" type="checkbox" :value />{{ name }}
        </label>
      </div>
      <p v-if="nothingChosen" class="error" role="alert">Choose at least one strategy and one controller.</p>
    </div>
    <NumberField
      v-if="setup.controllers.includes('look-ahead')"
      v-model="setup.tau"
      class="count"
      label="Steps ahead"
      integer
      :min="1"
    />
    <NumberField v-model="setup.days" class="count" label="Sampled days" integer :min="2" :max="MOST_COMPARE_DAYS" />
    <div class="field" role="group" aria-label="Forecast errors">
      <strong class="small">Forecast errors</strong>
      <div class="segments">
        <button
          v-for="kind in ERROR_KINDS"
          :key="kind"
          type="button"
          :title="ERRORS[kind].detail"
          :aria-pressed="setup.errors === kind"
          @click="comparing.judgeOn(kind)"
        >
          {{ ERRORS[kind].label }}
        </button>
      </div>
    </div>
    <button class="button primary" :aria-disabled="nothingChosen"><Play aria-hidden="true" /> Compare</button>
  </form>
</template>

<style scoped>
.setup {
  align-items: flex-end;
  gap: 8px 14px;
}

.choices {
  flex: 1 0 auto;
  align-self: center;
  max-width: 100%;
}

.group {
  gap: 4px 14px;
  min-height: 24px;
}

.group strong {
  width: 66px;
}

strong {
  font-weight: 560;
}

.check {
  gap: 6px;
}

.count {
  width: 86px;
}
</style>
