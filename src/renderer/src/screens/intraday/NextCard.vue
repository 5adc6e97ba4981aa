<script setup lang="ts">
import { computed } from 'vue'
import { edgeLabels } from '../../../../workflow/times'
import PanelCard from '../../components/PanelCard.vue'
import { comingChanges } from '../../day/coming'
import { formatCount } from '../../lib/format'
import type { RunView } from './run-view'

const SHOWN = 5

const props = defineProps<RunView>()
const changes = computed(() => comingChanges(props.input, props.state.result.steps, props.state.now))
const edges = computed(() => edgeLabels(props.delivery))
const hint = computed(() =>
  changes.value.length > SHOWN ? `${formatCount(changes.value.length, 'change')} to come` : '',
)
</script>

<template>
  <PanelCard title="What changes next" :hint>
    <ul v-if="changes.length" class="plain-list">
      <li v-for="{ t, subject, text } in changes.slice(0, SHOWN)" :key="`${t} ${subject}`">
        <strong class="digits">{{ edges[t] }}</strong> <span class="muted">{{ subject }}</span> <span>{{ text }}</span>
      </li>
    </ul>
    <p v-else class="muted">The machines carry on like this until midnight.</p>
  </PanelCard>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: auto fit-content(35%) minmax(0, 1fr);
  overflow-wrap: anywhere;
}

li {
  display: contents;
}

li > * {
  padding: 2px 10px 2px 0;
}
</style>
