<script setup lang="ts">
import { computed } from 'vue'
import type { Answer, Question } from '../../../contract/reading'
import NoticeBox from '../components/NoticeBox.vue'
import { formatDate } from '../lib/format'

const props = defineProps<{ question: Question; fileName: string; otherDays?: boolean }>()
defineEmits<{ answer: [answer: Answer] }>()

const answers = computed(() => props.question.answers.filter(({ date }) => !date || props.otherDays).slice(0, 40))
// The file's name stands right above, and a long list of names is clearer as buttons alone.
const message = computed(() => {
  const text = props.question.message.replace(`${props.fileName}: `, '')
  return answers.value.length > 3 && !answers.value[0].date
    ? text.replace(/(: |; the file has )"(?!.*" on ).*", ".*"\./, '.')
    : text
})
</script>

<template>
  <div class="stack">
    <NoticeBox tone="warning">{{ message }}</NoticeBox>
    <div v-if="answers.length" class="row wrap" role="group" aria-label="Answers" tabindex="-1">
      <button
        v-for="answer in answers"
        :key="answer.label"
        type="button"
        class="button"
        @click="$emit('answer', answer)"
      >
        <span class="clip">{{ answer.date ? `Use ${formatDate(answer.date)}` : answer.label }}</span>
      </button>
    </div>
  </div>
</template>

<style scoped>
[role='group'] {
  outline: none;
}

button {
  max-width: 100%;
}
</style>
