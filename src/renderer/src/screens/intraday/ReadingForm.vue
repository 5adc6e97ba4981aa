<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { expectedSun, hasInstruction, knownSun } from '../../../../workflow/run'
import NumberField from '../../components/NumberField.vue'
import { formatAmount } from '../../lib/format'
import { useRunning } from '../../stores/running'
import { mostSunMw, type RunView } from './run-view'

const props = defineProps<RunView>()
const typing = defineModel<boolean>('typing')
const running = useRunning()

const toMw = (mwh?: number): number | undefined => (mwh === undefined ? mwh : mwh / props.delivery.stepHours)
const assumed = computed(() => props.state.assumed.includes(props.state.now))
const knownMw = computed(() => (assumed.value ? undefined : toMw(knownSun(props.record, props.state))))
const expectedMw = computed(() => expectedSun(props.record, props.state) / props.delivery.stepHours)
const mw = ref<number>()

watch(
  () => props.state,
  () => {
    mw.value = knownMw.value
    typing.value = false
  },
  { immediate: true },
)

const help = computed(() => {
  const forecast = `Expected: ${formatAmount(expectedMw.value, 'MW')}.`
  const { sun } = props.record
  if (assumed.value) return `${forecast} It stands in for a reading.`
  if (sun && knownMw.value !== undefined && toMw(sun.values[props.state.now]) === knownMw.value)
    return `${forecast} Read from ${sun.name}.`
  return knownMw.value === undefined ? `${forecast} Leave the field empty to go by it.` : forecast
})

const submit = (): Promise<boolean> =>
  running.enterReading(mw.value === undefined ? undefined : mw.value * props.delivery.stepHours)
</script>

<template>
  <form
    class="reading"
    :data-start="(knownMw === undefined && !assumed) || undefined"
    @submit.prevent="submit"
    @input="typing = true"
  >
    <NumberField
      v-model="mw"
      label="Solar output, mean over the step"
      unit="MW"
      optional
      :help
      :min="0"
      :max="Math.max(mostSunMw(input.site), knownMw ?? 0)"
      :decimals="3"
    />
    <button
      class="button"
      :class="{ primary: typing || !(hasInstruction(state) || running.busy) }"
      :aria-disabled="!!running.busy"
    >
      Get instruction
    </button>
  </form>
</template>

<style scoped>
.reading {
  position: relative;
}

.reading :deep(.box) {
  margin-right: 132px;
}

.reading :deep(p) {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

button {
  position: absolute;
  top: 20px;
  right: 0;
  width: 124px;
}
</style>
