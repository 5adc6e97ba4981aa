<script setup lang="ts">
import { Check, Undo2 } from 'lucide-vue-next'
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue'
import { hasInstruction } from '../../../../workflow/run'
import { periodLabels } from '../../../../workflow/times'
import ProgressBar from '../../components/ProgressBar.vue'
import { useRunning } from '../../stores/running'
import InstructionList from './InstructionList.vue'
import OverrideDialog from './OverrideDialog.vue'
import ReadingForm from './ReadingForm.vue'
import type { RunView } from './run-view'
import SkipButtons from './SkipButtons.vue'

const props = defineProps<RunView>()
const running = useRunning()
const card = useTemplateRef<HTMLElement>('card')
const overriding = ref(false)
/** The field holds a reading that the instruction was not made for. */
const typing = ref(false)
const ready = computed(() => hasInstruction(props.state) && !running.busy && !typing.value)
const lastAction = computed(() => running.current?.undo.at(-1)?.action)

// The keyboard follows the work: to the reading where one is wanted, then to Accept.
watch([() => running.busy, () => props.state.now, ready], async ([busy]) => {
  await nextTick()
  const ours = document.activeElement === document.body || card.value?.contains(document.activeElement)
  if (!busy && ours && !document.activeElement?.matches('.undo'))
    card.value?.querySelector<HTMLElement>(ready.value ? '.accept' : 'input')?.focus({ preventScroll: true })
})
</script>

<template>
  <section ref="card" class="card stack step" aria-label="This step" :aria-busy="!!running.busy">
    <header class="row">
      <h2 class="digits grow">{{ periodLabels(delivery)[state.now] }}</h2>
      <span class="muted small">Step {{ state.now + 1 }} of {{ delivery.steps.length }}</span>
    </header>
    <ReadingForm v-if="input.site.pv?.peakMw" :key="state.now" v-model:typing="typing" v-bind="props" />
    <InstructionList v-bind="props" :ready />
    <div class="row">
      <button
        v-if="hasInstruction(state) || input.site.pv?.peakMw || running.busy"
        class="button primary grow accept"
        data-start
        :aria-disabled="!ready"
        @click="ready && running.accept()"
      >
        <Check aria-hidden="true" /> Accept
      </button>
      <button v-else class="button primary grow" @click="running.instruct">Get instruction</button>
      <button class="button" :disabled="!ready" @click="overriding = true">Override…</button>
      <button
        class="button undo"
        :aria-disabled="!lastAction || !!running.busy"
        :title="lastAction && `Undo ${lastAction}`"
        @click="lastAction && running.undo()"
      >
        <Undo2 aria-hidden="true" /> Undo
      </button>
    </div>
    <div class="foot">
      <ProgressBar v-if="running.busy" v-bind="running.busy" class="small" @cancel="running.cancel" />
      <SkipButtons v-else v-bind="props" />
    </div>
  </section>
  <OverrideDialog v-if="overriding" v-bind="props" @close="overriding = false" />
</template>

<style scoped>
.step {
  gap: 10px;
}

h2 {
  font-size: 19px;
  letter-spacing: -0.02em;
}

.foot {
  display: grid;
  align-items: center;
  min-height: 43px;
  padding-top: 10px;
  border-top: 1px solid var(--line);
}
</style>
