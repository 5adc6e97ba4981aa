<script setup lang="ts">
import { computed } from 'vue'
import { buyingOf, type Buying } from '../../../../../core/market/terms'
import { buyingTermsOf, usualTerms, type BuyingTerms } from '../../../../../core/site/buying'
import PanelCard from '../../../components/PanelCard.vue'
import BuyingChoice from '../controls/BuyingChoice.vue'
import FoldedPart from '../controls/FoldedPart.vue'
import PlainFields from '../controls/PlainFields.vue'
import SiteFlag from '../controls/SiteFlag.vue'
import WindowTable from '../controls/WindowTable.vue'
import { BLANK, useDraft } from '../draft'
import TariffForm from './TariffForm.vue'

const draft = useDraft()
/** Trying another answer must not cost what was typed for this one. */
const putAside: Partial<Record<Buying, BuyingTerms>> = {}

const buying = computed({
  get: () => buyingOf(draft.site),
  set(answer) {
    putAside[buyingOf(draft.site)] = buyingTermsOf(draft.site)
    draft.set(['market'], { ...draft.site.market, ...(putAside[answer] ?? usualTerms(answer, draft.site)) })
  },
})
</script>

<template>
  <PanelCard title="How do you buy power?">
    <BuyingChoice v-model="buying" />
    <PlainFields
      v-if="buying === 'auction'"
      :path="['market', 'auction']"
      :front="['bids']"
      more="The auction's limits"
    />
    <PlainFields :path="['market']" :except="['sellBack']" more="Lots, and power bought late or left unused" />
  </PanelCard>
  <TariffForm v-if="buying === 'tariff'" />
  <WindowTable
    :path="['market', 'blocks']"
    noun="block"
    :figures="['name', 'mw', 'price']"
    :fresh="() => ({ mw: BLANK, price: BLANK })"
  />
  <div v-if="draft.site.market?.blocks || draft.site.market?.sellBack" class="card">
    <SiteFlag :path="['market', 'sellBack']" />
  </div>
  <FoldedPart v-if="buying !== 'tariff'" title="A tariff for days without prices" :paths="[['tariff']]">
    <TariffForm standing-in />
  </FoldedPart>
</template>
