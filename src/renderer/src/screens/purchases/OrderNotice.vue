<script setup lang="ts">
import { computed, ref } from 'vue'
import type { DayRecord, RecordedOrder } from '../../../../contract/day-record'
import { sum } from '../../../../core/numbers'
import { awaitsPrices } from '../../../../workflow/auction/clearing'
import { departsFromOrder } from '../../../../workflow/order'
import { isClosed } from '../../../../workflow/record'
import ClearedDialog from '../../components/ClearedDialog.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import { orderWord } from '../../day/bid-words'
import ImportDialog from '../../import/ImportDialog.vue'
import { formatAmount, formatMoment } from '../../lib/format'
import { useSources } from '../../stores/sources'

const props = defineProps<{ record: DayRecord; order: RecordedOrder }>()
const sources = useSources()
const dialog = ref<'cleared' | 'prices'>()
const departs = computed(() => departsFromOrder(props.record))
const nominated = computed(() => orderWord(props.record.site) === 'nomination')
const waiting = computed(() => awaitsPrices(props.record))
const total = (mwh: number[]): string => formatAmount(sum(mwh), 'MWh')

const title = computed(() => {
  const { bids, cleared, mwh } = props.order
  if (bids) return cleared ? `${total(cleared.mwh)} cleared.` : 'The bids are out.'
  return `${total(mwh)} ${nominated.value ? 'nominated' : 'ordered'}.`
})
const text = computed(() => {
  const { at, sentAs, cleared, bids } = props.order
  const departure = bids ? 'The bids below differ from them' : 'The plan below differs from it'
  return [
    `${sentAs ? `Exported to ${sentAs}` : 'Entered'} on ${formatMoment(at, props.record.site.timeZone)}.`,
    cleared && !bids ? `${total(cleared.mwh)} cleared.` : '',
    departs.value ? `${departure}; ${nominated.value ? 'send it again' : 'the day runs on what went out'}.` : '',
  ].join(' ')
})
</script>

<template>
  <NoticeBox :tone="departs ? 'warning' : 'good'" :title>
    {{ text }}
    <template #actions>
      <button
        v-if="waiting || (nominated && !record.prices && !record.run)"
        class="button small primary"
        @click="dialog = 'prices'"
      >
        Import the auction's prices…
      </button>
      <button v-if="!nominated && (order.bids || !isClosed(record))" class="button small" @click="dialog = 'cleared'">
        {{ order.cleared ? 'Change what cleared…' : waiting ? 'Enter what cleared…' : 'Confirm what cleared…' }}
      </button>
      <RouterLink v-if="!waiting" to="/intraday" class="button small">Go to Intraday</RouterLink>
    </template>
  </NoticeBox>
  <ClearedDialog v-if="dialog === 'cleared'" :record :order @close="dialog = undefined" />
  <ImportDialog
    v-if="dialog === 'prices'"
    kind="prices"
    all-days
    :site="record.site"
    :date="record.date"
    @close="dialog = undefined"
    @imported="sources.take"
  />
</template>
