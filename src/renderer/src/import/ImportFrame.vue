<script setup lang="ts" generic="Value">
import { computed, useTemplateRef, watch } from 'vue'
import type { NamedBytes } from '../../../contract/named-bytes'
import type { Answer, ReadSite } from '../../../contract/reading'
import { sameData } from '../../../workflow/same-data'
import ModalDialog from '../components/ModalDialog.vue'
import NoticeBox from '../components/NoticeBox.vue'
import ProblemNotice from '../components/ProblemNotice.vue'
import type { Failure } from '../../../contract/outcome'
import FileDrop from './FileDrop.vue'
import { KINDS } from './kinds'
import QuestionBox from './QuestionBox.vue'
import ReadControls from './ReadControls.vue'
import type { ImportKind, Origin } from './types'
import type { Import } from './use-import'

/** What every import has in common. The slot previews the value that was read. */
const props = defineProps<{
  kind: ImportKind
  site: ReadSite
  state: Import<Value>
  problem?: Failure
  otherDays?: boolean
}>()
const emit = defineEmits<{
  close: []
  accept: [value: Value, origin: Origin]
  date: [date?: string]
}>()
defineSlots<{ default(props: { value: Value }): unknown }>()

const words = computed(() => KINDS[props.kind])
const value = computed(() => props.state.result?.value)
const corrected = computed(() => !sameData(props.state.options, {}))

// The keyboard goes on with the answers, or with Import. A planner who is correcting keeps their field.
const frame = useTemplateRef<{ $el: HTMLElement }>('frame')
watch(
  () => props.state.result,
  () => {
    if (document.activeElement?.matches('input, select')) return
    frame.value?.$el.querySelector<HTMLElement>('[aria-label=Answers], [type=submit]')?.focus()
  },
  { flush: 'post' },
)

function open(file: NamedBytes): void {
  emit('date', undefined)
  void props.state.open(file)
}

function answer({ options = {}, date }: Answer): void {
  if (date) emit('date', date)
  void props.state.correct(options)
}

function accept(): void {
  const { file, result, busy } = props.state
  if (busy || !file || !result || value.value === undefined) return
  void props.state.remember()
  emit('accept', value.value, {
    fileName: file.name,
    sentence: [result.reading.sentence, ...result.reading.notes].join(' '),
  })
  emit('close')
}
</script>

<template>
  <ModalDialog
    ref="frame"
    :title="`Import ${words.what}`"
    :width="state.file ? 940 : 560"
    action="Import"
    :disabled="state.busy || value === undefined"
    @close="$emit('close')"
    @submit="accept"
  >
    <FileDrop
      :label="state.file?.name ?? 'Drop a file here, or paste cells'"
      :hint="state.file ? 'Drop or paste another to replace it.' : words.sources"
      :compact="!!state.file"
      any-paste
      @file="open"
    />
    <ProblemNotice :problem @retry="state.correct({})" />
    <p v-if="state.busy && !state.result" class="muted waiting" role="status">Reading the file…</p>
    <div v-else-if="state.file && state.result" class="parts" :aria-busy="state.busy">
      <div class="stack grow">
        <QuestionBox
          v-if="state.result.question"
          :question="state.result.question"
          :file-name="state.file.name"
          :other-days
          @answer="answer"
        />
        <template v-else-if="value !== undefined">
          <NoticeBox data-testid="reading">{{ state.result.reading.sentence }}</NoticeBox>
          <NoticeBox v-for="text in state.result.reading.notes" :key="text" tone="warning">{{ text }}</NoticeBox>
          <slot :value />
        </template>
      </div>
      <ReadControls
        v-if="state.result.reading.choices.columns.length || state.result.reading.choices.sheets.length"
        class="controls"
        :kind
        :site
        :reading="state.result.reading"
        :given="state.options"
        :question="state.result.question"
        @correct="state.correct"
      />
    </div>
    <template v-if="corrected" #actions>
      <button type="button" class="button quiet" @click="state.reset()">Undo corrections</button>
      <span class="muted small grow">
        {{
          sameData(state.options, state.recalled)
            ? 'Read with your corrections from last time.'
            : 'The next file of this layout will be read the same way.'
        }}
      </span></template
    >
  </ModalDialog>
</template>

<style scoped>
.parts {
  display: flex;
  gap: 20px;
}

.parts[aria-busy='true'] {
  cursor: progress;
}

.controls {
  flex: 0 0 230px;
}

.waiting {
  padding: 60px 0;
  text-align: center;
}
</style>
