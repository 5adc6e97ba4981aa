<script setup lang="ts">
import { computed, useId } from 'vue'
import type { SitePath } from '../../../../../core/site/fields'
import { useDraft } from '../draft'
import { helpAt } from '../wording'

/** A yes or no of the draft. No is left out of the site. */
const props = defineProps<{ path: SitePath }>()
const draft = useDraft()
const id = useId()
const on = computed({ get: () => !!draft.get(props.path), set: (yes) => draft.set(props.path, yes || undefined) })
</script>

<template>
  <div class="field">
    <label class="check"><input v-model="on" type="checkbox" :aria-describedby="id" /> {{ helpAt(path).label }}</label>
    <p :id class="muted small">{{ helpAt(path).help }}</p>
  </div>
</template>
