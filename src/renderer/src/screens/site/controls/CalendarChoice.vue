<script setup lang="ts">
import { Info } from 'luxon'
import { ToolbarButton, ToolbarRoot } from 'reka-ui'
import { computed } from 'vue'
import { range } from '../../../../../core/numbers'
import type { SitePath } from '../../../../../core/site/fields'
import { locale } from '../../../lib/format'
import { useDraft } from '../draft'
import { helpAt } from '../wording'

/** The months or weekdays on which something holds. With all of them on, the field is left out. */
const props = defineProps<{ path: SitePath; of: 'months' | 'weekdays'; row: string }>()
const draft = useDraft()
const names = computed(() => Info[props.of]('long', { locale: locale.value }))
const letters = computed(() => Info[props.of]('narrow', { locale: locale.value }))
const all = computed(() => range(1, names.value.length + 1))
const chosen = computed(() => (draft.get(props.path) as number[] | undefined) ?? all.value)
const problem = computed(() => draft.problemAt(props.path))

function toggle(number: number): void {
  const next = all.value.filter((each) => chosen.value.includes(each) !== (each === number))
  draft.set(props.path, next.length === all.value.length ? undefined : next)
}
</script>

<template>
  <ToolbarRoot class="choice" :aria-label="`${helpAt(path).label}, ${row}`">
    <ToolbarButton
      v-for="number in all"
      :key="number"
      :aria-label="names[number - 1]"
      :title="names[number - 1]"
      :aria-pressed="chosen.includes(number)"
      :data-needed="problem"
      @click="toggle(number)"
    >
      {{ letters[number - 1] }}
    </ToolbarButton>
  </ToolbarRoot>
  <p v-if="problem" class="error" role="alert">{{ problem }}</p>
</template>

<style scoped>
.choice {
  display: flex;
  gap: 2px;
  padding: 3px 0;
}

.choice :deep(button) {
  min-width: 25px;
  height: 26px;
  padding: 0 2px;
  border: 1px solid transparent;
  border-radius: 5px;
  background: none;
  color: var(--muted);
  font: inherit;
  font-size: 12px;
  white-space: nowrap;
  cursor: pointer;
}

.choice :deep([aria-pressed='true']) {
  border-color: color-mix(in srgb, var(--accent) 55%, transparent);
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 620;
}
</style>
