<script setup lang="ts">
import { Redo2, Undo2 } from 'lucide-vue-next'
import { computed } from 'vue'
import MenuButton, { type MenuItem } from '../components/MenuButton.vue'
import { useMoves } from '../stores/moves'
import type { BoardView } from './use-board'
import type { Action, Handling } from './use-handling'

/** `said` names what is picked, or where it would go. */
const props = defineProps<{ board: BoardView; handling: Handling; said?: string }>()
const emit = defineEmits<{ act: [action: Action] }>()
const moves = useMoves()

const hint = computed(() => {
  const { picked, ghost } = props.handling
  if (props.board.hindrance !== undefined) return props.board.hindrance
  if (ghost) return 'Let go, or press Enter. Esc leaves it.'
  if (!picked) return 'Drag a run or its ends, or drag over free hours to block them. By keyboard, Tab to a machine.'
  return picked.kind === 'run'
    ? '←→ picks, Shift+←→ moves, Ctrl+←→ stretches, Enter changes, S splits, Del deletes.'
    : '←→ picks, U unlocks, B blocks hours.'
})
const items = computed((): MenuItem[] => {
  const { picked } = props.handling
  const isRun = picked?.kind === 'run'
  const item = (label: string, action: Action, possible?: boolean): MenuItem => ({
    label,
    disabled: !possible || props.board.hindrance !== undefined,
    run: () => emit('act', action),
  })
  return [
    item('Change times or product… (Enter)', 'change', isRun),
    item('Split… (S)', 'split', isRun && picked.to - picked.from > 1),
    item('Delete (Del)', 'delete', isRun),
    item('Block a machine… (B)', 'block', true),
    item('Unlock (U)', 'unlock', picked?.locked),
    { label: 'Unlock all', disabled: !props.board.locks.length, run: props.board.unlockAll },
  ]
})
</script>

<template>
  <div class="row tools">
    <p class="grow small muted">
      <strong aria-live="polite">{{ said }}</strong> {{ hint }}
    </p>
    <MenuButton label="Runs" :items small />
    <button
      class="button small icon"
      aria-label="Undo"
      title="Undo (Ctrl+Z)"
      :disabled="!board.owned || !(moves.undoable || moves.pending)"
      @click="moves.undo"
    >
      <Undo2 aria-hidden="true" />
    </button>
    <button
      class="button small icon"
      aria-label="Redo"
      title="Redo (Ctrl+Y)"
      :disabled="!board.owned || !moves.redoable"
      @click="moves.redo"
    >
      <Redo2 aria-hidden="true" />
    </button>
  </div>
</template>

<style scoped>
/* Two lines of hint fit, so that the rows above keep their place under the pointer. */
.tools {
  gap: 6px;
  min-height: 34px;
}

p {
  line-height: 17px;
}

strong {
  color: var(--text);
}
</style>
