<script setup lang="ts">
import { computed } from 'vue'
import type { SitePath } from '../../../../../core/site/fields'
import { useDraft } from '../draft'

/** Fields that few sites need. It counts those of `paths` that are filled in, so that none acts unseen. */
const props = defineProps<{ title: string; paths: SitePath[] }>()
const draft = useDraft()
const filled = computed(() => props.paths.filter((path) => draft.get(path) !== undefined).length)
const faulty = computed(() => props.paths.some((path) => draft.problemsUnder(path).length))
</script>

<template>
  <details>
    <summary>
      {{ title }}
      <span v-if="faulty" class="badge tone-danger">needs correcting</span>
      <span v-else-if="filled" class="badge">{{ filled }} filled in</span>
    </summary>
    <div class="stack"><slot /></div>
  </details>
</template>

<style scoped>
summary {
  width: fit-content;
  color: var(--muted);
}

.badge {
  margin-left: 4px;
}

.stack {
  margin-top: 10px;
}
</style>
