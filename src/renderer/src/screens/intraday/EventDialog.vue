<script setup lang="ts">
import { computed, reactive, watch } from 'vue'
import type { DayEvent } from '../../../../core/model/input'
import { nameOf } from '../../../../core/site/names'
import DueSelect from '../../components/DueSelect.vue'
import FormField from '../../components/FormField.vue'
import ModalDialog from '../../components/ModalDialog.vue'
import NumberField from '../../components/NumberField.vue'
import { EVENT_NAMES } from '../../day/events'
import { levelsOf } from '../../day/levels'
import { unitOf } from '../../day/products'
import { formatAmount } from '../../lib/format'
import { useRunning } from '../../stores/running'
import { eventOf, newDraft, type EventDraft } from './event-draft'
import type { RunView } from './run-view'
import StepSelect from './StepSelect.vue'

/** `replacing` is the place of the report that is being changed. */
const props = defineProps<RunView & { kind: DayEvent['kind']; replacing?: number }>()
const emit = defineEmits<{ close: [] }>()
const running = useRunning()
const { site } = props.input
const { now, reports, result } = props.state
const old = reports[props.replacing ?? -1]?.event
const draft = reactive<EventDraft>({
  ...newDraft(props.kind, props),
  ...old,
  ...(old && 'at' in old && { from: old.at }),
})
const last = props.delivery.steps.length - 1
const levels = levelsOf(props.input, result)

const has = (...kinds: DayEvent['kind'][]): boolean => kinds.includes(props.kind)
const modes = computed(() => site.machines.find(({ id }) => id === draft.machine)?.modes ?? [])
const products = computed(() =>
  site.products.filter(({ id }) => !has('pin') || modes.value.some(({ product }) => product === id)),
)
const unit = computed(() => unitOf(site, draft.product ?? ''))
const stock = computed(
  () => levels.stocks[site.products.findIndex(({ id }) => id === draft.product)]?.[draft.from] ?? 0,
)

watch(draft, () => {
  draft.to = Math.max(draft.to, draft.from + 1)
  if (!products.value.some(({ id }) => id === draft.product)) draft.product = null
})

function submit(): void {
  const event = eventOf(props.kind, draft)
  if (!event) return
  void running.report([event], props.replacing)
  emit('close')
}
</script>

<template>
  <ModalDialog :title="EVENT_NAMES[kind]" :width="440" action="Plan with it" @close="emit('close')" @submit="submit">
    <FormField v-if="has('breakdown', 'pin')" v-slot="field" label="Machine">
      <select v-bind="field" v-model="draft.machine">
        <option v-for="machine in site.machines" :key="machine.id" :value="machine.id">{{ nameOf(machine) }}</option>
      </select>
    </FormField>
    <FormField v-if="has('pin', 'rush-order', 'stock-reading')" v-slot="field" label="Product">
      <select v-bind="field" v-model="draft.product">
        <option v-if="has('pin')" :value="null">None: stand still</option>
        <option v-for="product in products" :key="product.id" :value="product.id">{{ nameOf(product) }}</option>
      </select>
    </FormField>
    <div v-if="has('breakdown', 'battery-outage', 'pin')" class="columns">
      <StepSelect v-model="draft.from" label="From" :delivery :from="0" :to="last" />
      <StepSelect v-model="draft.to" label="Until" :delivery :from="draft.from + 1" :to="delivery.steps.length" />
    </div>
    <div v-if="has('rush-order')" class="columns">
      <NumberField
        v-model="draft.quantity"
        label="Extra quantity"
        help="Below zero makes the delivery smaller."
        :unit
      />
      <FormField v-slot="field" label="Due by">
        <DueSelect
          v-bind="field"
          v-model="draft.due"
          :step-minutes="site.stepMinutes"
          :after-minute="old ? 0 : delivery.steps[now]?.minute"
        />
      </FormField>
    </div>
    <NumberField
      v-if="has('stock-reading')"
      v-model="draft.quantity"
      label="In stock"
      :help="`The plan has ${formatAmount(stock, unit)}.`"
      :unit
      :min="0"
    />
    <NumberField
      v-if="has('battery-reading')"
      v-model="draft.socMwh"
      label="In the battery"
      :help="`The plan has ${formatAmount(levels.socMwh[draft.from], 'MWh')}.`"
      unit="MWh"
      :min="0"
    />
    <StepSelect
      v-if="has('stock-reading', 'battery-reading')"
      v-model="draft.from"
      label="Read at"
      :delivery
      :from="0"
      :to="Math.min(now, last)"
    />
    <p class="muted small">
      {{ draft.from < now ? 'The steps since then are corrected, and so are later days.' : 'The past stays as it is.' }}
      {{ now > last ? '' : 'The rest of the day is planned again, on the same order.' }}
    </p>
  </ModalDialog>
</template>
