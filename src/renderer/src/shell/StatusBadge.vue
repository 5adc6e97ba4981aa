<script setup lang="ts">
import { CircleCheck, CircleDashed, Lock, PencilLine, Play, TriangleAlert } from 'lucide-vue-next'
import { computed } from 'vue'
import { useDay } from '../stores/day'

const LOOKS = {
  empty: { text: 'No plan yet', tone: '', icon: CircleDashed },
  draft: { text: 'Draft', tone: 'tone-info', icon: PencilLine },
  stale: { text: 'Stale plan', tone: 'tone-warning', icon: TriangleAlert },
  ordered: { text: 'Ordered', tone: 'tone-good', icon: CircleCheck },
  running: { text: 'Running', tone: 'tone-info', icon: Play },
  closed: { text: 'Closed', tone: '', icon: Lock },
}

const day = useDay()
const looks = computed(() => [
  ...(day.status === 'stale' && day.record?.order ? [LOOKS.ordered] : []),
  LOOKS[day.status],
])
</script>

<template>
  <p class="row" role="status" aria-label="State of the day">
    <span v-for="{ text, tone, icon } in looks" :key="text" class="badge" :class="tone">
      <component :is="icon" aria-hidden="true" />{{ text }}
    </span>
  </p>
</template>

<style scoped>
p {
  flex: none;
}

.badge {
  padding: 3px 10px;
}
</style>
