<script setup lang="ts">
import { computed } from 'vue'
import { fieldAt, type SitePath } from '../../../../../core/site/fields'
import { plainField } from '../../../../../core/site/plain-fields'
import { useDraft } from '../draft'
import { helpAt, type Choice } from '../wording'
import SiteFlag from './SiteFlag.vue'
import SiteInput from './SiteInput.vue'
import SiteSelect from './SiteSelect.vue'

/** The control that a field's schema calls for. `row` and `product` are as in `SiteInput`. */
const props = defineProps<{ path: SitePath; row?: string; product?: string }>()
const draft = useDraft()
const key = computed(() => fieldAt(props.path) ?? '')
const field = computed(() => plainField(key.value))
const isShare = computed(() => /(Efficiency|Markup|Share)$/.test(key.value))

const choicesOf = (values: (string | number)[], optional: boolean): Choice[] => [
  ...(optional ? [{ value: undefined, label: 'Default' }] : []),
  ...values.map((value) => ({ value, label: String(value).replace(/^./, (first) => first.toUpperCase()) })),
]
const atMarket = computed({
  get: () => draft.get(props.path) === 'market',
  set: (on) => draft.set(props.path, on ? 'market' : undefined),
})
</script>

<template>
  <template v-if="field">
    <SiteFlag v-if="field.kind === 'flag'" :path />
    <SiteSelect v-else-if="field.kind === 'choice'" :path :row :choices="choicesOf(field.values, field.optional)" />
    <SiteInput v-else-if="field.kind === 'price-or-market'" :path :optional="field.optional" :disabled="atMarket">
      <label class="check small">
        <input v-model="atMarket" type="checkbox" :aria-label="`Market: ${helpAt(path).label}`" /> Market
      </label>
    </SiteInput>
    <SiteInput v-else :path :row :product :kind="isShare ? 'percent' : field.kind" :optional="field.optional" />
  </template>
</template>
