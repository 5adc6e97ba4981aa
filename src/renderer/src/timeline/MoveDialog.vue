<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { nameIn, nameOf } from '../../../core/site/names'
import type { Plant } from '../../../core/site/schema'
import type { DeliveryDay } from '../../../core/time/day'
import { splitRun, type Move } from '../../../workflow/moves/move'
import FormField from '../components/FormField.vue'
import ModalDialog from '../components/ModalDialog.vue'
import StepSelect from '../screens/intraday/StepSelect.vue'
import type { Picked } from './use-handling'

const props = defineProps<{
  action: 'change' | 'split' | 'block'
  site: Plant
  day: DeliveryDay
  machine: string
  picked?: Picked
}>()
const emit = defineEmits<{ move: [move: Move]; close: [] }>()
const WORDS = {
  change: { title: 'Change the run', button: 'Lock it', from: 'From', to: 'Until' },
  split: { title: 'Split the run', button: 'Split', from: 'Stop at', to: 'Go on at' },
  block: { title: 'Block a machine', button: 'Block', from: 'From', to: 'Until' },
}

const count = props.day.steps.length
const splits = props.action === 'split'
const stepsIn = (hours = 0): number => Math.ceil(hours / props.day.stepHours - 1e-9)
const run = { machine: props.machine, from: 0, to: stepsIn(1), product: '', ...props.picked }
const chosen = ref(props.machine)
const spec = computed(() => props.site.machines.find(({ id }) => id === chosen.value))
const products = computed(() => [...new Set(spec.value?.modes.map((mode) => mode.product))])
const product = ref(run.product)
const from = ref(splits ? Math.floor((run.from + run.to) / 2) : run.from)
const shortestPause = Math.max(stepsIn(spec.value?.minRestHours), stepsIn(spec.value?.warmUp?.hours) + 1)
const to = ref(splits ? Math.min(count, from.value + shortestPause) : run.to)

watch(products, (made) => made.includes(product.value) || (product.value = made[0]))
watch(from, (now, was) => (to.value = Math.min(count, to.value + now - was)))

function submit(): void {
  const stretch = { machine: chosen.value, from: from.value, to: to.value }
  if (props.action === 'block') emit('move', { kind: 'block', stretch })
  else if (splits) emit('move', splitRun(run, from.value, to.value, count))
  else emit('move', { kind: 'replace', run, by: [{ ...stretch, product: product.value }] })
}
</script>

<template>
  <ModalDialog :title="WORDS[action].title" :action="WORDS[action].button" @close="emit('close')" @submit="submit">
    <p v-if="splits" class="muted">The second part keeps its length, and both are locked.</p>
    <div v-else class="columns">
      <FormField v-slot="field" label="Machine">
        <select v-bind="field" v-model="chosen">
          <option v-for="each in site.machines" :key="each.id" :value="each.id">{{ nameOf(each) }}</option>
        </select>
      </FormField>
      <FormField v-if="action === 'change'" v-slot="field" label="Product">
        <select v-bind="field" v-model="product">
          <option v-for="id in products" :key="id" :value="id">{{ nameIn(site.products, id) }}</option>
        </select>
      </FormField>
    </div>
    <div class="columns">
      <StepSelect
        v-model="from"
        :label="WORDS[action].from"
        :delivery="day"
        :from="splits ? run.from + 1 : 0"
        :to="(splits ? run.to : count) - 1"
      />
      <StepSelect v-model="to" :label="WORDS[action].to" :delivery="day" :from="from + 1" :to="count" />
    </div>
  </ModalDialog>
</template>
