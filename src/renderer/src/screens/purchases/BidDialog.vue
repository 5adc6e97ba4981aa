<script setup lang="ts">
import { Plus, X } from 'lucide-vue-next'
import { computed, reactive } from 'vue'
import { bidFault, type BidRules } from '../../../../core/market/bid-rules'
import { stepsOfBid } from '../../../../core/market/bid-steps'
import type { BidPoint } from '../../../../core/market/bids'
import ModalDialog from '../../components/ModalDialog.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import NumberField from '../../components/NumberField.vue'
import { bidText } from '../../day/bid-words'
import { formatNumber } from '../../lib/format'
import BidCurve, { type CurveScale } from './BidCurve.vue'

/** `rules` are those of each period that will take the curve. */
const props = defineProps<{
  period: string
  points: BidPoint[]
  rules: BidRules[]
  currency: string
  scale: CurveScale
  price: number
  band?: [number, number]
}>()
const emit = defineEmits<{ close: []; change: [points: BidPoint[]] }>()

const [{ maxPrice, mostPoints, quantityOnly }] = props.rules
const steps = reactive(stepsOfBid(props.points, maxPrice).map((point) => ({ ...point })))
/** Above its last point a bid buys nothing, so that needs no point of its own. */
const curve = computed(() =>
  steps.filter(({ mw }, k) => !k || k < steps.length - 1 || mw || steps[k - 1].mw < 0).map((point) => ({ ...point })),
)
const fault = computed(() => props.rules.map((rules) => bidFault(curve.value, rules)).find(Boolean))
const shownScale = computed((): CurveScale => {
  const mw = [...props.scale.mw, ...steps.map((step) => step.mw)]
  return { ...props.scale, mw: [Math.min(...mw), Math.max(...mw)] }
})

function addStep(): void {
  const before = steps.at(-2)
  const price = Math.min(maxPrice - 0.01, Math.round(before ? before.price + 10 : props.price))
  steps.splice(-1, 0, { price, mw: steps[steps.length - 1].mw })
}

function submit(): void {
  if (fault.value) return
  emit('change', curve.value)
  emit('close')
}
</script>

<template>
  <ModalDialog :title="`Bid for ${period}`" action="Change the bid" @close="emit('close')" @submit="submit">
    <figure>
      <BidCurve :curves="[curve]" :scale="shownScale" :price :band />
      <figcaption class="row muted small">
        <span>{{ formatNumber(scale.price[0]) }}</span>
        <span>{{ currency }}/MWh, expected at {{ formatNumber(price) }}</span>
        <span>{{ formatNumber(scale.price[1]) }}</span>
      </figcaption>
    </figure>
    <div class="stack tight">
      <div v-for="(step, k) in steps" :key="k" class="step">
        <NumberField v-model="step.mw" hide-label :label="`Power of step ${k + 1}`" unit="MW" :decimals="3" />
        <template v-if="k < steps.length - 1">
          <span class="muted">up to</span>
          <NumberField v-model="step.price" hide-label :label="`Price of step ${k + 1}`" :unit="`${currency}/MWh`" />
          <button
            type="button"
            class="button quiet icon"
            :aria-label="`Remove step ${k + 1}`"
            @click="steps.splice(k, 1)"
          >
            <X aria-hidden="true" />
          </button>
        </template>
        <span v-else class="muted rest">at any {{ k ? 'higher ' : '' }}price</span>
      </div>
    </div>
    <NoticeBox v-if="fault" tone="danger">{{ fault }}</NoticeBox>
    <p v-else>
      {{ bidText(curve, maxPrice, currency) }}.
      <span v-if="rules.length > 1" class="muted">It will hold for each period of this hour.</span>
    </p>
    <template v-if="!quantityOnly" #actions>
      <button type="button" class="button" :disabled="curve.length >= mostPoints" @click="addStep">
        <Plus aria-hidden="true" /> Add a step
      </button>
      <span class="grow" />
    </template>
  </ModalDialog>
</template>

<style scoped>
figure {
  --curve-height: 96px;
  margin: 0;
}

figcaption {
  justify-content: space-between;
}

.step {
  display: grid;
  grid-template-columns: 130px auto 1fr 32px;
  align-items: center;
  gap: 10px;
}

.rest {
  grid-column: span 3;
}
</style>
