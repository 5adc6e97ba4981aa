<script setup lang="ts">
import { computed } from 'vue'
import { FIELDS } from '../../../../../core/site/fields'
import PanelCard from '../../../components/PanelCard.vue'
import SiteInput from '../controls/SiteInput.vue'
import { useDraft } from '../draft'

const draft = useDraft()
const atMarket = computed({
  get: () => draft.site.grid?.exportPrice === 'market',
  set: (on) => draft.set(['grid', 'exportPrice'], on ? 'market' : undefined),
})
</script>

<template>
  <PanelCard :title="FIELDS.grid.label" :hint="`${FIELDS.grid.help} Leave blank what does not apply.`">
    <div class="site-fields three">
      <SiteInput
        v-for="key in ['importLimitMw', 'peakChargePerMw', 'peakSoFarMw', 'exportLimitMw']"
        :key
        :path="['grid', key]"
        optional
      />
      <label class="check market"><input v-model="atMarket" type="checkbox" /> Export at the market price</label>
      <p v-if="atMarket" class="muted small market">Exports earn the day-ahead price less the intraday markup.</p>
      <SiteInput v-else :path="['grid', 'exportPrice']" optional />
      <SiteInput v-for="key in ['co2KgPerMwh', 'co2PricePerTonne']" :key :path="['grid', key]" optional />
    </div>
  </PanelCard>
  <PanelCard :title="FIELDS.market.label" :hint="FIELDS.market.help">
    <div class="site-fields three">
      <SiteInput v-for="key in ['lotMw', 'unusedPrice']" :key :path="['market', key]" optional />
      <SiteInput :path="['market', 'intradayMarkup']" kind="percent" placeholder="10" optional />
    </div>
  </PanelCard>
</template>

<style scoped>
.market {
  margin-top: 27px;
}
</style>
