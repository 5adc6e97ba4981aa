<script setup lang="ts">
import { computed } from 'vue'
import type { SitePath } from '../../../../../core/site/fields'
import PanelCard from '../../../components/PanelCard.vue'
import { useDraft } from '../draft'
import { helpAt } from '../wording'

/** A part that a site may lack. `label` says that it has it; `fresh` is what it starts as. */
const props = defineProps<{ path: SitePath; label: string; fresh: object; hint?: string }>()
const draft = useDraft()
/** Switching it off by mistake must not cost what was typed. */
let putAside: unknown

const present = computed({
  get: () => draft.get(props.path) !== undefined,
  set(on) {
    if (!on) putAside = draft.get(props.path)
    draft.set(props.path, on ? (putAside ?? props.fresh) : undefined)
  },
})
</script>

<template>
  <PanelCard :title="helpAt(path).label" :hint="hint ?? helpAt(path).help">
    <template #actions>
      <label class="check"><input v-model="present" type="checkbox" /> {{ label }}</label>
    </template>
    <slot v-if="present" />
  </PanelCard>
</template>
