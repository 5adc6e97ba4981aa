<script setup lang="ts">
import { Undo2 } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import { range } from '../../../../core/numbers'
import { knownSun } from '../../../../workflow/run'
import { edgeLabels, periodLabels } from '../../../../workflow/times'
import ProgressBar from '../../components/ProgressBar.vue'
import { formatAmount } from '../../lib/format'
import { useRunning } from '../../stores/running'
import InstructionList from './InstructionList.vue'
import OverrideDialog from './OverrideDialog.vue'
import ReadingDialog from './ReadingDialog.vue'
import type { RunView } from './run-view'

const props = defineProps<RunView>()
const running = useRunning()
const dialog = ref<'override' | 'reading'>()
const ready = computed(() => !props.state.outdated && !running.busy)
const lastAction = computed(() => running.current?.undo.at(-1)?.action)

/** What the instruction rests on. */
const basis = computed(() => {
  const { record, state, delivery } = props
  const mwh = state.result.steps[state.now].pvMwh
  if (!mwh && knownSun(record, state) === 0) return ''
  const sun = `For ${formatAmount(mwh / delivery.stepHours, 'MW')} of sun`
  if (state.typed?.includes(state.now)) return `${sun}, as you entered it.`
  if (mwh === record.sun?.values[state.now]) return `${sun}, from ${record.sun.name}.`
  const isRead = (t: number): boolean => !!state.typed?.includes(t) || record.sun?.values[t] !== undefined
  const last = range(0, state.now).filter(isRead).at(-1)
  return last === undefined
    ? `${sun}, assumed from the forecast.`
    : `${sun}, from the forecast and the readings until ${edgeLabels(delivery)[last + 1]}.`
})
</script>

<template>
  <section class="card stack tight" aria-label="This step" :aria-busy="!ready">
    <header class="row">
      <h2 class="digits">{{ periodLabels(delivery)[state.now] }}</h2>
      <span class="badge tone-info">Now</span>
      <span v-if="state.outdated" class="muted small">Planning again…</span>
    </header>
    <InstructionList v-bind="props" :ready by-clock />
    <p v-if="basis" class="muted small">{{ basis }}</p>
    <ProgressBar v-if="running.busy" v-bind="running.busy" class="small" @cancel="running.cancel" />
    <div v-else class="row wrap">
      <button class="button small" data-start @click="dialog = 'override'">Override…</button>
      <button v-if="input.site.pv?.peakMw" class="button small" @click="dialog = 'reading'">Enter the sun…</button>
      <button v-if="lastAction" class="button small" :title="`Undo ${lastAction}`" @click="running.undo">
        <Undo2 aria-hidden="true" /> Undo
      </button>
    </div>
  </section>
  <OverrideDialog
    v-if="dialog === 'override'"
    v-bind="{ record, delivery, state, input }"
    @close="dialog = undefined"
  />
  <ReadingDialog v-if="dialog === 'reading'" :site="input.site" @close="dialog = undefined" />
</template>

<style scoped>
h2 {
  font-size: 19px;
  letter-spacing: -0.02em;
}
</style>
