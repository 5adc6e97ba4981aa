<script setup lang="ts">
import { PLAN_EFFORTS, type PlanEffort } from '../../../../core/methods'
import PanelCard from '../../components/PanelCard.vue'
import { EFFORT_TEXT } from '../../lib/methods'

defineProps<{ disabled: boolean }>()
const chosen = defineModel<PlanEffort>({ required: true })
</script>

<template>
  <PanelCard title="Time to plan" hint="Every plan keeps all the plant's rules">
    <fieldset class="stack tight" :disabled role="radiogroup" aria-label="Time to plan">
      <label v-for="name in PLAN_EFFORTS" :key="name" class="row">
        <input
          v-model="chosen"
          type="radio"
          name="effort"
          :value="name"
          :aria-labelledby="`${name}-effort`"
          :aria-describedby="`${name}-effort-detail`"
        />
        <strong :id="`${name}-effort`">{{ EFFORT_TEXT[name].name }}</strong>
        <span :id="`${name}-effort-detail`" class="muted grow">{{ EFFORT_TEXT[name].detail }}</span>
      </label>
    </fieldset>
  </PanelCard>
</template>

<style scoped>
label {
  align-items: baseline;
  padding: 3px 0;
}

input {
  flex: none;
  align-self: flex-start;
  margin-top: 2px;
}

fieldset:enabled label {
  cursor: pointer;
}

strong {
  flex: 0 0 68px;
}
</style>
