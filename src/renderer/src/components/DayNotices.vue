<script setup lang="ts">
import { computed, ref } from 'vue'
import { fitsSite } from '../../../workflow/revise'
import { useDay } from '../stores/day'
import { useSites } from '../stores/sites'
import ConfirmDialog from './ConfirmDialog.vue'
import NoticeBox from './NoticeBox.vue'

/** Why the open day does not take changes. `locks` says what that means on this screen. */
defineProps<{ locks: string }>()
const [day, sites] = [useDay(), useSites()]
const behind = computed(() => !!day.record && !!sites.current && !fitsSite(day.record, sites.current))
const asking = ref(false)

function clear(): void {
  const none = undefined
  day.change({
    forecast: none,
    prices: none,
    priceForecast: none,
    intradayPrices: none,
    sun: none,
    plan: none,
    run: none,
  })
  asking.value = false
}
</script>

<template>
  <NoticeBox v-if="day.started" :title="day.status === 'closed' ? 'This day is closed.' : 'This day has started.'">
    {{ locks }}
    <template #actions><RouterLink to="/intraday" class="button small">Go to Intraday</RouterLink></template>
  </NoticeBox>
  <NoticeBox v-else-if="behind" tone="warning" title="This day keeps the site as it was.">
    The site now has another step, time zone or currency than the day's {{ day.record?.order ? 'order' : 'files' }}.
    <template v-if="!day.record?.order" #actions>
      <button class="button small" @click="asking = true">Use the changed site…</button>
    </template>
  </NoticeBox>
  <ConfirmDialog
    v-if="asking"
    title="Use the changed site?"
    action="Clear the day"
    @close="asking = false"
    @confirm="clear"
  >
    The day's forecast, prices and plan no longer fit, and are cleared. Import the files again afterwards.
  </ConfirmDialog>
</template>
