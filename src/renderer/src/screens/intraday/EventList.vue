<script setup lang="ts">
import { Pencil, X } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import PanelCard from '../../components/PanelCard.vue'
import { isUnderWay } from '../../../../workflow/events'
import { describeEvent } from '../../day/events'
import { quantityText } from '../../day/products'
import { formatMoney } from '../../lib/format'
import { useRunning } from '../../stores/running'
import EventDialog from './EventDialog.vue'
import type { RunView } from './run-view'

const props = defineProps<RunView>()
const running = useRunning()
const editing = ref<number>()

const rows = computed(() => {
  const { site } = props.input
  return props.state.reports.map(({ event, extraCost, extraShort }) => {
    const money = formatMoney(Math.abs(extraCost), site.currency)
    const short = extraShort.map(
      ({ product, quantity }) =>
        `${quantityText(site, product, Math.abs(quantity))} ${quantity > 0 ? 'short' : 'less short'}`,
    )
    // Making less is no saving.
    const cost =
      Math.abs(extraCost) < 0.005
        ? 'Costs nothing'
        : extraCost > 0
          ? `Costs ${money}`
          : short.length
            ? `Spends ${money} less`
            : `Saves ${money}`
    return {
      text: describeEvent(event, site, props.delivery),
      effect: short.length ? `${cost}, and leaves ${short.join(', ')}` : cost,
      underWay: isUnderWay(event, props.state.now),
    }
  })
})
</script>

<template>
  <PanelCard title="Events">
    <ul class="plain-list stack tight">
      <li v-for="({ text, effect, underWay }, k) in rows" :key="k" class="row">
        <p class="grow">
          {{ text }}
          <span class="effect muted small">{{ effect }}</span>
        </p>
        <fieldset class="row" :disabled="!!running.busy" :aria-label="text">
          <button v-if="underWay" class="button small" @click="running.endNow(k)">End now</button>
          <button class="button small quiet icon" aria-label="Change" title="Change" @click="editing = k">
            <Pencil aria-hidden="true" />
          </button>
          <button class="button small quiet icon" aria-label="Take back" title="Take back" @click="running.withdraw(k)">
            <X aria-hidden="true" />
          </button>
        </fieldset>
      </li>
    </ul>
    <EventDialog
      v-if="editing !== undefined"
      v-bind="props"
      :kind="state.reports[editing].event.kind"
      :replacing="editing"
      @close="editing = undefined"
    />
  </PanelCard>
</template>

<style scoped>
p {
  overflow-wrap: anywhere;
}

.effect {
  display: block;
}

fieldset {
  flex: none;
  gap: 0;
}
</style>
