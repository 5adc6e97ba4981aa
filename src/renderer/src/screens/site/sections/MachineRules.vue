<script setup lang="ts">
import { computed } from 'vue'
import type { SitePath } from '../../../../../core/site/fields'
import PanelCard from '../../../components/PanelCard.vue'
import OptionalPart from '../controls/OptionalPart.vue'
import RowTable from '../controls/RowTable.vue'
import SiteInput from '../controls/SiteInput.vue'
import SiteSelect from '../controls/SiteSelect.vue'
import { BLANK, useDraft } from '../draft'
import { productChoices, type Choice } from '../wording'

const ENDS = ['from', 'to'] as const
const props = defineProps<{ position: number }>()
const draft = useDraft()
const machine = computed(() => draft.site.machines[props.position])
const own = (...path: SitePath): SitePath => ['machines', props.position, ...path]

/** What the machine makes, and what the field already names. */
const made = (current?: string | null): Choice[] =>
  productChoices(draft.site, [current, ...machine.value.modes.map((mode) => mode.product)])
</script>

<template>
  <PanelCard title="Starts and stops" hint="Leave blank what does not apply. Times round up to whole steps.">
    <div class="site-fields three">
      <SiteInput v-for="key in ['minRunHours', 'minRestHours', 'maxStarts']" :key :path="own(key)" optional />
    </div>
  </PanelCard>
  <OptionalPart :path="own('warmUp')" label="It needs a warm-up" :fresh="{ hours: BLANK, mw: BLANK }">
    <SiteInput v-for="key in ['hours', 'mw']" :key :path="own('warmUp', key)" />
  </OptionalPart>
  <RowTable
    v-if="machine.modes.length > 1 || machine.changeovers?.length"
    v-slot="{ item, at, row }"
    :path="own('changeovers')"
    :rows="machine.changeovers"
    :columns="[...ENDS, 'hours', 'cost']"
    noun="changeover"
    :fresh="() => ({ from: BLANK, to: BLANK })"
  >
    <td v-for="end in ENDS" :key="end" class="quarter">
      <SiteSelect :path="at(end)" :choices="made(item[end])" :row />
    </td>
    <td v-for="key in ['hours', 'cost']" :key><SiteInput :path="at(key)" :row optional /></td>
  </RowTable>
  <RowTable
    v-slot="{ at, row }"
    :path="own('unavailable')"
    :rows="machine.unavailable"
    :columns="[...ENDS]"
    noun="pause"
    :fresh="() => ({ from: BLANK, to: BLANK })"
  >
    <td class="quarter"><SiteInput :path="at('from')" kind="clock" :row /></td>
    <td><SiteInput :path="at('to')" kind="clock" :row /></td>
  </RowTable>
  <OptionalPart :path="own('initial')" label="It is known" :fresh="{ product: null, hours: BLANK }">
    <SiteSelect
      :path="own('initial', 'product')"
      :choices="[{ value: null, label: 'Nothing: it rests' }, ...made(machine.initial?.product)]"
    />
    <SiteInput :path="own('initial', 'hours')" />
    <SiteSelect
      v-if="!machine.initial?.product"
      :path="own('initial', 'lastProduct')"
      :choices="[{ value: undefined, label: 'Does not matter' }, ...made(machine.initial?.lastProduct)]"
    />
  </OptionalPart>
</template>

<style scoped>
.quarter {
  width: 24%;
}
</style>
