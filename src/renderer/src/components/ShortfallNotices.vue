<script setup lang="ts">
import { computed, watch } from 'vue'
import type { DayInput } from '../../../core/model/input'
import type { DayResult } from '../../../core/model/schedule'
import { quantityText, unitOf } from '../day/events'
import { formatAmount } from '../lib/format'
import { useJob } from '../lib/use-job'
import NoticeBox from './NoticeBox.vue'
import ProblemNotice from './ProblemNotice.vue'

/** A day's shortfalls and warnings. Remedies take several solves, so they follow once they are checked. */
const props = defineProps<{ input: DayInput; result: DayResult; now: number; paused?: boolean }>()
const explain = useJob('explain')
const shortfalls = computed(() => (explain.result ?? props.result).shortfalls)

watch(
  [() => props.result, () => props.paused],
  ([{ steps, shortfalls }, paused], [last]) => {
    if (props.result !== last) explain.reset()
    const wanted = !paused && props.now < steps.length && shortfalls.some(({ remedies }) => !remedies)
    if (wanted && !explain.result && !explain.running) void explain.run({ day: props.input, steps, now: props.now })
  },
  { immediate: true },
)
</script>

<template>
  <NoticeBox
    v-for="{ product, quantity, due, reason, remedies } in shortfalls"
    :key="product + due"
    tone="danger"
    :title="`${quantityText(input.site, product, quantity)} short at ${due}.`"
  >
    {{ reason }}
    <ul v-if="remedies?.length" aria-label="Remedies">
      <li v-for="{ text, cures } in remedies" :key="text">
        <strong>{{ text }}</strong>
        {{
          cures >= quantity * 0.999
            ? 'would cure it.'
            : `would make up ${formatAmount(cures, unitOf(input.site, product))}.`
        }}
      </li>
    </ul>
    <p v-else-if="explain.running" class="muted">Looking for the least change that would cure it…</p>
  </NoticeBox>
  <ProblemNotice :problem="explain.problem" @retry="explain.retry" />
  <NoticeBox v-for="warning in result.warnings" :key="warning" tone="warning">{{ warning }}</NoticeBox>
</template>

<style scoped>
ul {
  margin: 2px 0 0;
  padding-left: 16px;
}
</style>
