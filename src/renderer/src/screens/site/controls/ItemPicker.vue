<script setup lang="ts">
import { CircleAlert, Plus } from 'lucide-vue-next'
import { computed, nextTick, useTemplateRef, type Component } from 'vue'
import { freeName, unsavedId } from '../../../../../core/site/editing'
import { FIELDS } from '../../../../../core/site/fields'
import { nameOf } from '../../../../../core/site/names'
import { productColour } from '../../../charts/palette'
import EmptyState from '../../../components/EmptyState.vue'
import { useDraft } from '../draft'
import { usePlace } from '../place'

/** The products or the machines as a list, with the chosen one's form beside it. */
const props = defineProps<{ list: 'products' | 'machines'; noun: string; icon: Component; fresh: () => object }>()
const draft = useDraft()
const place = usePlace()
const form = useTemplateRef<HTMLElement>('form')
const items = computed((): { id: string; name?: string }[] => draft.site[props.list])
const position = computed(() => Math.min(place.chosen[props.list], items.value.length - 1))

async function add(fields = props.fresh(), wanted = `New ${props.noun}`): Promise<void> {
  const item = { ...fields, id: unsavedId(items.value), name: freeName(wanted, items.value.map(nameOf)) }
  place.chosen[props.list] = items.value.length
  draft.set([props.list], [...items.value, item])
  await nextTick()
  const name = form.value?.querySelector('input')
  name?.focus()
  name?.select()
}
</script>

<template>
  <div v-if="items.length" class="picker">
    <div class="card stack tight list" role="group" :aria-label="FIELDS[list].label">
      <button
        v-for="(item, k) in items"
        :key="k"
        class="button quiet item"
        :aria-pressed="k === position"
        @click="place.chosen[list] = k"
      >
        <span v-if="list === 'products'" class="swatch" :style="{ background: productColour(k) }" />
        <span class="grow clip">{{ nameOf(item) }}</span>
        <CircleAlert v-if="draft.problemsUnder([list, k]).length" class="error" role="img" aria-label="has a problem" />
      </button>
      <button class="button" @click="add()"><Plus aria-hidden="true" /> Add {{ noun }}</button>
      <slot name="actions" />
    </div>
    <div :key="`${position} of ${items.length}`" ref="form" class="stack"><slot :position :add /></div>
  </div>
  <div v-else class="card">
    <EmptyState :title="`No ${list} yet`" :text="FIELDS[list].help" :icon>
      <button class="button primary" @click="add()"><Plus aria-hidden="true" /> Add {{ noun }}</button>
      <slot name="actions" />
    </EmptyState>
  </div>
</template>

<style scoped>
.picker {
  display: grid;
  grid-template-columns: 208px minmax(0, 1fr);
  align-items: start;
  gap: var(--gap);
}

.list {
  position: sticky;
  top: var(--gap);
  gap: 2px;
  padding: 6px;
}

.list > :deep(.button:not(.item)) {
  margin-top: 6px;
}

.item {
  padding: 0 8px;
  font-weight: 480;
  text-align: left;
}

.button.item[aria-pressed='true'] {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 620;
}
</style>
