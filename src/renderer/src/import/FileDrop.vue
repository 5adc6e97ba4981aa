<script setup lang="ts">
import { useDropZone, useEventListener } from '@vueuse/core'
import { FileUp } from 'lucide-vue-next'
import { ref, useTemplateRef } from 'vue'
import type { NamedBytes } from '../../../contract/named-bytes'
import { LARGEST_FILE_BYTES } from '../../../contract/reading'

/** Takes a file by drop, dialog or paste. A paste counts while the zone has the focus or the pointer, or `anyPaste`. */
const props = defineProps<{ label: string; hint?: string; compact?: boolean; anyPaste?: boolean }>()
const emit = defineEmits<{ file: [file: NamedBytes] }>()
const zone = useTemplateRef<HTMLElement>('zone')
/** Shown in place: a message in the window's corner would lie under a dialog. */
const fault = ref('')

function hand(file: NamedBytes): void {
  fault.value = ''
  emit('file', file)
}

async function take(file: File | undefined): Promise<void> {
  if (!file) return
  const tooLarge = file.size > LARGEST_FILE_BYTES
  const content = tooLarge ? undefined : await file.arrayBuffer().catch(() => undefined)
  if (content) hand({ name: file.name, bytes: new Uint8Array(content) })
  else if (tooLarge)
    fault.value = `${file.name} is larger than the limit of ${LARGEST_FILE_BYTES / 1e6} MB. Export fewer days.`
  else fault.value = `${file.name} cannot be opened. Drop a file, not a folder.`
}

async function choose(): Promise<void> {
  // Downloads have all sorts of endings: OMIE's is ".1".
  const outcome = await window.sunmill.openFile(props.label, [{ name: 'All files', extensions: ['*'] }])
  if (outcome.status === 'done') hand(outcome.value)
  else if (outcome.status !== 'cancelled') fault.value = outcome.message
}

/** A mail program drags text along with its attachment, so every drag is let in, and only its files are counted. */
function drop(files: File[] | null, { dataTransfer }: DragEvent): void {
  const text = dataTransfer?.getData('text/plain') ?? ''
  if (files?.length === 1) void take(files[0])
  else if (files) fault.value = `${files.length} files were dropped. Drop one at a time.`
  else if (text.trim().includes('\n')) void take(new File([text], 'Dropped text'))
  else fault.value = 'No file came with that. Save it to a folder first, and drop it from there.'
}

const { isOverDropZone } = useDropZone(zone, { onDrop: drop })

useEventListener(document, 'paste', (event) => {
  const typing = event.target instanceof Element && event.target.closest('input, textarea')
  const covered = document.querySelector('dialog[open]') && !zone.value?.closest('dialog')
  // Of several zones on a screen, only one takes the paste.
  const scope = zone.value?.closest('dialog') ?? document
  const aimedAt = scope.querySelector('[data-file-drop]:hover') ?? scope.querySelector('[data-file-drop]:focus-within')
  if (typing || covered || (aimedAt ? aimedAt !== zone.value : !props.anyPaste)) return
  // A spreadsheet also puts a picture of the copied cells on the clipboard, so text comes first.
  const text = event.clipboardData?.getData('text/plain')
  void take(
    text?.includes('\n') || !event.clipboardData?.files.length
      ? new File([text ?? ''], 'Pasted text')
      : event.clipboardData.files[0],
  )
  event.preventDefault()
})
</script>

<template>
  <div
    ref="zone"
    data-file-drop
    class="drop"
    :class="{ over: isOverDropZone, compact }"
    role="group"
    :aria-label="label"
  >
    <FileUp aria-hidden="true" />
    <div class="words">
      <strong :class="{ clip: compact }">{{ label }}</strong>
      <span v-if="fault" class="error" role="alert">{{ fault }}</span>
      <span v-else class="muted small">{{ hint ?? 'Drop a file here, or paste cells from a spreadsheet.' }}</span>
    </div>
    <button type="button" class="button" :class="{ small: compact }" @click="choose">Choose file…</button>
  </div>
</template>

<style scoped>
.drop {
  display: flex;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 10px;
  padding: 28px 20px;
  border: 1px dashed var(--line-strong);
  border-radius: var(--radius-large);
  text-align: center;
}

.drop.over {
  border-color: var(--accent);
  background: var(--accent-soft);
}

.drop > svg {
  width: 28px;
  height: 28px;
  color: var(--muted);
}

.words {
  display: grid;
  max-width: 52ch;
  min-width: 0;
}

.compact {
  flex-direction: row;
  padding: 6px 10px;
  text-align: left;
}

.compact > svg {
  width: 18px;
  height: 18px;
}

.compact .words {
  flex: 1;
  max-width: none;
}
</style>
