<script setup lang="ts">
import { computed } from 'vue'
import type { SitePath } from '../../../../../core/site/fields'
import FoldedPart from '../controls/FoldedPart.vue'
import OptionalPart from '../controls/OptionalPart.vue'
import PlainFields from '../controls/PlainFields.vue'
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
  <RowTable
    v-if="made().length > 1 || machine.changeovers?.length"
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
  <FoldedPart title="Warm-up, and state at midnight" :paths="[own('warmUp'), own('initial')]">
    <OptionalPart :path="own('warmUp')" label="It needs a warm-up" :fresh="{ hours: BLANK, mw: BLANK }">
      <PlainFields :path="own('warmUp')" />
    </OptionalPart>
    <OptionalPart :path="own('initial')" label="It is known" :fresh="{ product: null, hours: BLANK }">
      <div class="site-fields three">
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
        <SiteInput
          v-if="machine.warmUp || machine.initial?.warmedHours"
          :path="own('initial', 'warmedHours')"
          optional
        />
      </div>
    </OptionalPart>
  </FoldedPart>
</template>

<style scoped>
.quarter {
  width: 24%;
}
</style>
