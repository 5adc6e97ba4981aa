<script setup lang="ts">
import { computed } from 'vue'
import { attentionOf } from '../../../../workflow/attention'
import NoticeBox from '../../components/NoticeBox.vue'
import { attentionText } from '../../day/attention-text'
import { useDay } from '../../stores/day'
import type { RunView } from './run-view'

const props = defineProps<RunView>()
const day = useDay()
const news = computed(() => {
  const { handedOut, result, now, outdated } = props.state
  const attention = handedOut && !outdated && attentionOf(props.record.site, handedOut, result, now)
  return attention ? attentionText(props.record, result.steps, attention) : undefined
})
</script>

<template>
  <NoticeBox v-if="news" tone="warning" :title="`${news.title}.`">
    <p v-for="line in news.lines" :key="line">{{ line }}</p>
    <template #actions>
      <button class="button small" @click="day.send({ kind: 'acknowledge' })">Got it</button>
    </template>
  </NoticeBox>
</template>
