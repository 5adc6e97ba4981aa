<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import type { Outcome } from '../../../../contract/outcome'
import type { BoughtPrices, ManyDays } from '../../../../contract/reading'
import { FEWEST_PRICE_DAYS } from '../../../../core/forecast/prices/model'
import type { PriceTrack } from '../../../../core/forecast/prices/track'
import type { Site } from '../../../../core/site/schema'
import { addDays } from '../../../../core/time/day'
import { boughtTrack } from '../../../../workflow/week/bought-track'
import FactList from '../../components/FactList.vue'
import PanelCard from '../../components/PanelCard.vue'
import ProblemNotice from '../../components/ProblemNotice.vue'
import HistoryImportDialog from '../../import/HistoryImportDialog.vue'
import PriceForecastDialog from '../../import/PriceForecastDialog.vue'
import type { ImportedHistory, Origin } from '../../import/types'
import { formatAmount, formatCount, formatDate, formatPercent } from '../../lib/format'
import { useFiles } from '../../stores/files'
import { useHistory } from '../../stores/history'
import { useHistoryMonths } from '../../stores/history-months'
import { useOutlook } from '../../stores/outlook'
import { useToasts } from '../../stores/toasts'

const props = defineProps<{ siteId: string; site: Site; date: string }>()
const [files, history, months, toasts] = [useFiles(), useHistory(), useHistoryMonths(), useToasts()]
const outcome = shallowRef<Outcome<PriceTrack | null>>()
const track = computed(() => (outcome.value?.status === 'done' ? outcome.value.value : null))
const tries = ref(0)
const importing = ref<'past' | 'bought'>()
const known = ref(0)
const bought = shallowRef<ReturnType<typeof boughtTrack>>()
const RECENT_DAYS = 60

watch(
  () => [props.siteId, props.date, months.monthsOf(props.siteId), tries.value],
  async (_, __, onCleanup) => {
    let overtaken = false
    onCleanup(() => (overtaken = true))
    const { siteId, site, date } = props
    const prices = await history.pricesBefore(siteId, addDays(date, 1))
    const recent = await months.between(siteId, addDays(date, -RECENT_DAYS), date)
    if (overtaken) return
    known.value = Object.keys(prices).length
    bought.value = boughtTrack(recent.map(([, day]) => day))
    const judged = known.value > FEWEST_PRICE_DAYS ? await useOutlook().track(siteId, site, date, prices) : undefined
    if (!overtaken) outcome.value = judged
  },
  { immediate: true },
)

const off = (error: number): string => `off by ${formatAmount(error, `${props.site.currency}/MWh`)}`
const facts = computed(() => {
  const leads = track.value?.leads ?? []
  const shown = leads.filter((_, k) => k === 0 || k === leads.length - 1)
  return [
    ...shown.map(({ lead, meanError }) => ({ label: `${formatCount(lead, 'day')} ahead`, value: off(meanError) })),
    ...leads.slice(0, 1).map(({ naiveError }) => ({ label: 'Simply repeating a like day', value: off(naiveError) })),
    ...(bought.value
      ? [{ label: `Bought forecast, ${formatCount(bought.value.days, 'day')}`, value: off(bought.value.meanError) }]
      : []),
  ]
})

async function addPast(file: ImportedHistory): Promise<void> {
  if (file.kind === 'price-history' && (await files.takePrices(props.siteId, props.date, file.days, file)))
    toasts.say(`Added the prices of ${formatCount(file.days.length, 'day')}.`)
}

async function addBought(days: ManyDays<BoughtPrices>['days'], origin: Origin): Promise<void> {
  if (!(await files.takePriceForecast(props.siteId, props.date, days, origin))) return
  const last = days[days.length - 1].date
  const ends = `ends on ${formatDate(last)}`
  toasts.say(last < props.date ? `It ${ends}, so no plan will use it.` : `The bought forecast is in, and ${ends}.`)
}
</script>

<template>
  <PanelCard title="How the price forecast has held">
    <ProblemNotice v-if="outcome && 'message' in outcome" :problem="outcome" @retry="tries++" />
    <FactList v-if="facts.length" :facts />
    <p v-if="track?.leads.length" class="muted small">
      Means over {{ formatCount(track.days.length, 'day') }} up to {{ formatDate(track.to, 'short') }}, when power cost
      {{ formatAmount(track.meanPrice, `${site.currency}/MWh`) }}. The next day's prices kept inside the range
      {{ formatPercent(track.leads[0].coverage) }} of the time (80% is right).
    </p>
    <p v-else-if="!outcome && known > FEWEST_PRICE_DAYS" class="muted small">Looking at the last weeks…</p>
    <p v-else class="muted small">
      Sunmill forecasts prices once it knows {{ FEWEST_PRICE_DAYS }} days of them, and better with months. It has
      {{ formatCount(known, 'day') }} so far, and each day's prices add one.
    </p>
    <div class="row wrap">
      <button class="button small" @click="importing = 'past'">Import past prices…</button>
      <button class="button small" @click="importing = 'bought'">Import a bought forecast…</button>
    </div>
    <HistoryImportDialog
      v-if="importing === 'past'"
      kind="price-history"
      :site
      @close="importing = undefined"
      @imported="addPast"
    />
    <PriceForecastDialog v-if="importing === 'bought'" :site @close="importing = undefined" @imported="addBought" />
  </PanelCard>
</template>
