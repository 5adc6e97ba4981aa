<script setup lang="ts">
import { computed } from 'vue'
import { FIELDS } from '../../../../../core/site/fields'
import PanelCard from '../../../components/PanelCard.vue'
import PlainFields from '../controls/PlainFields.vue'
import SiteInput from '../controls/SiteInput.vue'
import WindowTable from '../controls/WindowTable.vue'
import { BLANK, useDraft } from '../draft'

const FEE = ['grid', 'feePerMwh']
const draft = useDraft()
/** Switching by mistake must not cost the bands. */
let putAside: unknown

const banded = computed({
  get: () => Array.isArray(draft.get(FEE)),
  set(on) {
    const fee = draft.get(FEE)
    draft.set(FEE, putAside ?? (on ? [{ price: fee ?? BLANK }] : undefined))
    putAside = Array.isArray(fee) === on ? undefined : fee
  },
})
</script>

<template>
  <PanelCard :title="FIELDS.grid.label" :hint="`${FIELDS.grid.help} Leave blank what does not apply.`">
    <PlainFields
      :path="['grid']"
      :front="['importLimitMw', 'exportLimitMw', 'peakChargePerMw']"
      more="Export price, billing of the peak and carbon"
    />
  </PanelCard>
  <WindowTable v-if="banded" :path="FEE" noun="fee" :figures="['price']" :fresh="() => ({ price: BLANK })" ordered>
    <template #actions>
      <label class="check"><input v-model="banded" type="checkbox" /> Varies by time</label>
    </template>
  </WindowTable>
  <PanelCard v-else :title="FIELDS['grid.feePerMwh'].label" :hint="FIELDS['grid.feePerMwh'].help">
    <template #actions>
      <label class="check"><input v-model="banded" type="checkbox" /> Varies by time</label>
    </template>
    <SiteInput :path="FEE" label="Fee at all times" optional />
  </PanelCard>
  <WindowTable
    v-if="draft.site.grid?.peakChargePerMw || draft.site.grid?.peakWindows"
    :path="['grid', 'peakWindows']"
    noun="peak time"
    :fresh="() => ({ from: BLANK, to: BLANK })"
  />
</template>
