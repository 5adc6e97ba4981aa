<script setup lang="ts">
import { computed } from 'vue'
import { listText } from '../../../core/site/names'
import type { Plant } from '../../../core/site/schema'
import NoticeBox from '../components/NoticeBox.vue'
import { quantityText } from '../day/products'
import { formatDate, formatMoney } from '../lib/format'
import { useMoves } from '../stores/moves'

const props = defineProps<{ site: Plant }>()
const moves = useMoves()

const told = computed(() => {
  if (!moves.verdict) return undefined
  const { effect, days, placed, replacedEdits } = moves.verdict
  const money = (amount: number): string => formatMoney(Math.abs(amount), props.site.currency)
  const over = days > 1 ? ` over the ${days} days` : ''
  const cost =
    money(effect.extraCost) === money(0)
      ? 'This change costs nothing.'
      : `This change ${effect.extraCost < 0 ? 'saves' : 'costs'} ${money(effect.extraCost)}${over}.`
  const missed = effect.extraShort.map(
    ({ product, quantity, date, due }) =>
      `${quantityText(props.site, product, quantity)} at ${due}${date ? ` on ${formatDate(date, 'day')}` : ''}`,
  )
  const text = [
    missed.length > 0 && `Missing: ${listText(missed)}. Undo it, or free other hours.`,
    placed && 'The order that is out stays as it is.',
    replacedEdits && 'Your own changes to the order went with the last plan.',
    moves.pending && 'Finishing the plan…',
  ]
  return {
    tone: missed.length ? ('warning' as const) : ('info' as const),
    title: missed.length ? 'This change leaves a delivery short.' : cost,
    text: text.filter(Boolean).join(' '),
  }
})
</script>

<template>
  <NoticeBox v-if="moves.refusal" tone="danger" title="That cannot be done.">{{ moves.refusal }}</NoticeBox>
  <NoticeBox v-else-if="told" :tone="told.tone" :title="told.title">{{ told.text }}</NoticeBox>
  <NoticeBox v-else-if="moves.pending">Planning the rest around it…</NoticeBox>
</template>
