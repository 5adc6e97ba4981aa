<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Answer, Question } from '../../../contract/reading'
import FormField from '../components/FormField.vue'
import NoticeBox from '../components/NoticeBox.vue'
import { formatDate, withLocalDates } from '../lib/format'

const props = defineProps<{ question: Question; fileName: string; otherDays?: boolean }>()
const emit = defineEmits<{ answer: [answer: Answer] }>()

const answers = computed(() => props.question.answers.filter(({ date }) => !date || props.otherDays).slice(0, 40))
// The file's name stands right above, and a long list of names is clearer as buttons alone.
const message = computed(() => {
  const text = props.question.message.replace(`${props.fileName}: `, '')
  // A running day, or its order, cannot take another day's file.
  if (props.question.days)
    return withLocalDates(props.otherDays ? text : text.replace(', or choose one of its days', ''))
  return answers.value.length > 3 && !answers.value[0].date
    ? text.replace(/(: |; the file has )"(?!.*" on ).*", ".*"\./, '.')
    : text
})

// A date that is being typed passes through other dates, so it counts only once it is confirmed.
const day = ref('')
const isHeld = computed(() => {
  const { days } = props.question
  return days !== undefined && day.value >= days.first && day.value <= days.last
})

function useDay(): void {
  if (isHeld.value) emit('answer', { label: day.value, date: day.value })
}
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
    <div v-if="otherDays && question.days" class="row day">
      <FormField v-slot="field" label="Another of the file's days">
        <input
          v-bind="field"
          v-model="day"
          type="date"
          :min="question.days.first"
          :max="question.days.last"
          @keydown.enter.prevent="useDay"
        />
      </FormField>
      <button type="button" class="button" :disabled="!isHeld" @click="useDay">Use this day</button>
    </div>
  </div>
</template>

<style scoped>
[role='group'] {
  outline: none;
}

.day {
  align-items: end;
}

button {
  max-width: 100%;
}
</style>
