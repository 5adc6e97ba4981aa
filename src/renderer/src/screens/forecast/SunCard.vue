<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import type { NamedBytes } from '../../../../contract/named-bytes'
import type { SeriesKind } from '../../../../contract/reading'
import type { DeliveryDay } from '../../../../core/time/day'
import NoticeBox from '../../components/NoticeBox.vue'
import FileDrop from '../../import/FileDrop.vue'
import ImportDialog from '../../import/ImportDialog.vue'
import { formatDate, withLocalDates } from '../../lib/format'
import { useCommand } from '../../lib/use-command'
import { useDay } from '../../stores/day'
import { useSites } from '../../stores/sites'
import { useSources } from '../../stores/sources'
import SourceRows from './SourceRows.vue'
import SunChart from './SunChart.vue'

const props = defineProps<{ record: DayRecord; delivery: DeliveryDay; locked: boolean }>()
const [day, sites, sources] = [useDay(), useSites(), useSources()]
const importing = shallowRef<{ kind: SeriesKind; file?: NamedBytes }>()
const refusal = ref<string>()
const wantsForecast = computed(() => !props.record.forecast && !!props.record.site.pv?.peakMw)

useCommand('import', () => (importing.value = props.locked ? undefined : { kind: 'forecast' }))
</script>

<template>
  <section class="card stack sun" aria-label="Sun and prices">
    <template v-if="wantsForecast">
      <FileDrop
        class="grow"
        :label="`Solar forecast for ${formatDate(record.date, 'long')}`"
        any-paste
        data-start
        @file="(file) => (importing = { kind: 'forecast', file })"
      />
      <div class="row wrap">
        <span class="muted">No file at hand?</span>
        <button v-if="sites.example" class="button" @click="sources.takeExample">Use the example's forecast</button>
        <button class="button" @click="sources.estimate().then((reason) => (refusal = reason))">
          Estimate from past days
        </button>
      </div>
      <NoticeBox v-if="refusal" tone="warning">
        {{ withLocalDates(refusal) }}
        <template #actions><RouterLink to="/history" class="button small">Open History</RouterLink></template>
      </NoticeBox>
    </template>
    <SunChart v-else :record :delivery :prices="day.pricing.prices" />
    <FileDrop
      v-if="day.pricing.problem"
      compact
      data-start
      label="Day-ahead prices"
      :hint="
        record.site.tariff
          ? day.pricing.problem
          : 'This site has no tariff, so each day needs its prices. With a week of past prices, Sunmill can forecast them.'
      "
      :any-paste="!wantsForecast"
      @file="(file) => (importing = { kind: 'prices', file })"
    />
    <SourceRows :record :locked :priced="!day.pricing.problem" @import="(kind) => (importing = { kind })" />
    <ImportDialog
      v-if="importing"
      :kind="importing.kind"
      :file="importing.file"
      :site="record.site"
      :date="record.date"
      other-days
      all-days
      @close="importing = undefined"
      @imported="sources.take"
    />
  </section>
</template>

<style scoped>
.sun {
  min-height: min(100cqh - var(--beside-sun, 80px), 760px);
}
</style>
