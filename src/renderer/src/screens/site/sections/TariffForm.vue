<script setup lang="ts">
import { formatEditable } from '../../../lib/format'
import CalendarChoice from '../controls/CalendarChoice.vue'
import OptionalPart from '../controls/OptionalPart.vue'
import RowTable from '../controls/RowTable.vue'
import SiteInput from '../controls/SiteInput.vue'
import { BLANK, useDraft } from '../draft'
import { WEEKDAYS_HEAD } from '../wording'

/** `standingIn`: the site pays market prices. */
defineProps<{ standingIn?: boolean }>()
const CALENDAR = ['months', 'weekdays'] as const
const draft = useDraft()
</script>

<template>
  <OptionalPart
    :path="['tariff']"
    label="The site has a tariff"
    :hint="standingIn ? 'It stands in on days for which no prices have been imported.' : undefined"
    :fresh="{ bands: [{ from: '00:00', to: '24:00', price: BLANK }] }"
  >
    <SiteInput :path="['tariff', 'dayAheadFactor']" :placeholder="formatEditable(0.9)" optional />
  </OptionalPart>
  <RowTable
    v-if="draft.site.tariff"
    v-slot="{ at, row }"
    :path="['tariff', 'bands']"
    :rows="draft.site.tariff.bands"
    :columns="['from', 'to', 'price', 'months', WEEKDAYS_HEAD]"
    noun="band"
    :fresh="() => ({ from: BLANK, to: BLANK, price: BLANK })"
    ordered
  >
    <td class="from"><SiteInput :path="at('from')" kind="clock" :row /></td>
    <td><SiteInput :path="at('to')" kind="clock" :row /></td>
    <td class="price"><SiteInput :path="at('price')" :row /></td>
    <td v-for="of in CALENDAR" :key="of"><CalendarChoice :path="at(of)" :of :row /></td>
  </RowTable>
</template>

<style scoped>
.from {
  width: 110px;
}

.price {
  width: 200px;
}
</style>
