<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import { removeProduct, usesOf } from '../../../../../core/site/editing'
import { FIELDS, type SitePath } from '../../../../../core/site/fields'
import { listText, nameOf } from '../../../../../core/site/names'
import ConfirmDialog from '../../../components/ConfirmDialog.vue'
import PanelCard from '../../../components/PanelCard.vue'
import FoldedPart from '../controls/FoldedPart.vue'
import PlainFields from '../controls/PlainFields.vue'
import SiteFlag from '../controls/SiteFlag.vue'
import SiteInput from '../controls/SiteInput.vue'
import { useDraft } from '../draft'
import { unitOf } from '../wording'

const FRONT = ['name', 'unit', 'initialStock', 'minStock', 'maxStock', 'targetStock']
const props = defineProps<{ position: number }>()
const draft = useDraft()
const removing = ref(false)
const product = computed(() => draft.site.products[props.position])
const others = computed(() => draft.site.products.filter((other) => other !== product.value))
const uses = computed(() => listText(usesOf(draft.site, product.value.id)))
const at = (...path: SitePath): SitePath => ['products', props.position, ...path]
</script>

<template>
  <PanelCard :title="nameOf(product)">
    <template #actions>
      <button class="button small" @click="removing = true"><Trash2 aria-hidden="true" /> Remove product</button>
    </template>
    <PlainFields
      :path="at()"
      :front="FRONT"
      :except="['sameStepInputs']"
      :product="product.id"
      more="Holding cost, and making only for deliveries"
    />
    <FoldedPart v-if="others.length" title="Made from other products" :paths="others.map(({ id }) => at('inputs', id))">
      <p class="muted small">{{ FIELDS['products.inputs'].help }}</p>
      <div class="site-fields three">
        <SiteInput
          v-for="other in others"
          :key="other.id"
          :path="at('inputs', other.id)"
          :label="nameOf(other)"
          :unit="`${unitOf(draft.site, other.id)} per ${unitOf(draft.site, product.id)}`"
          placeholder="none"
          optional
        />
      </div>
      <SiteFlag :path="at('sameStepInputs')" />
    </FoldedPart>
  </PanelCard>
  <ConfirmDialog
    v-if="removing"
    :title="`Remove ${nameOf(product)}?`"
    action="Remove"
    @close="removing = false"
    @confirm="draft.edit((site) => removeProduct(site, product.id))"
  >
    {{ uses ? `This also removes ${uses}.` : 'Nothing else in the site refers to it.' }} Once the site is saved, days
    that have not started lose its deliveries and stock.
  </ConfirmDialog>
</template>
