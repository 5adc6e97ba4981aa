<script setup lang="ts">
import { CircleOff, CloudSun, Layers, Sparkles, Sun } from 'lucide-vue-next'
import { STRATEGIES, type StrategyName } from '../../../../core/methods'
import { STRATEGY_TEXT } from '../../lib/methods'

defineProps<{ disabled: boolean }>()
const chosen = defineModel<StrategyName>({ required: true })
const ICONS = { auto: Sparkles, sddp: CloudSun, 'two-stage': Layers, ev: Sun, none: CircleOff }
</script>

<template>
  <fieldset class="columns" :disabled role="radiogroup" aria-label="Strategy">
    <label v-for="name in STRATEGIES" :key="name" class="card stack tight">
      <span class="row">
        <component :is="ICONS[name]" class="icon" aria-hidden="true" />
        <span class="grow"><span v-if="name === 'auto'" class="badge tone-info">Recommended</span></span>
        <input
          v-model="chosen"
          type="radio"
          name="strategy"
          :value="name"
          :aria-labelledby="`${name}-name`"
          :aria-describedby="`${name}-detail`"
        />
      </span>
      <strong :id="`${name}-name`">{{ STRATEGY_TEXT[name].purpose }}</strong>
      <span :id="`${name}-detail`" class="muted small">{{ STRATEGY_TEXT[name].detail }}</span>
    </label>
  </fieldset>
</template>

<style scoped>
fieldset {
  --column: 150px;
}

label {
  padding: 14px;
}

fieldset:enabled label {
  cursor: pointer;
}

fieldset:enabled label:hover {
  border-color: var(--line-strong);
}

fieldset label.card:has(:checked) {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}

svg.icon {
  width: 22px;
  height: 22px;
  margin-bottom: 2px;
  color: var(--muted);
  stroke-width: 1.75;
}

label:has(:checked) .icon {
  color: var(--accent);
}

strong {
  font-size: 14px;
}
</style>
