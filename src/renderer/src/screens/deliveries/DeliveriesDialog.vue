<script setup lang="ts">
import { ref } from 'vue'
import type { NamedBytes } from '../../../../contract/named-bytes'
import type { DatedDelivery } from '../../../../contract/reading'
import type { BookLine } from '../../../../contract/week-documents'
import type { Site } from '../../../../core/site/schema'
import { inOrder, replacedBy, withImported } from '../../../../workflow/week/book'
import ImportFrame from '../../import/ImportFrame.vue'
import { useImport } from '../../import/use-import'
import { formatCount } from '../../lib/format'
import { useJob } from '../../lib/use-job'
import BookTable from './BookTable.vue'

const props = defineProps<{ site: Site; book: readonly BookLine[]; firstDay: string; file?: NamedBytes }>()
defineEmits<{ close: []; imported: [book: BookLine[]] }>()

const kind = 'deliveries'
const MOST_SHOWN = 200
const job = useJob('readDeliveries')
const state = useImport<DatedDelivery[]>({ kind, file: props.file }, (file, options) =>
  job.run({ file, options, site: props.site, firstDay: props.firstDay }),
)
const replaces = ref(true)
</script>

<template>
  <ImportFrame
    v-slot="{ value }"
    :kind
    :site
    :state
    :problem="job.problem"
    @accept="(lines) => $emit('imported', withImported(book, lines, replaces))"
    @close="$emit('close')"
  >
    <label v-if="replacedBy(book, value).length" class="check">
      <input v-model="replaces" type="checkbox" />
      Replace the {{ formatCount(replacedBy(book, value).length, 'line') }} imported earlier for these days
    </label>
    <div class="lines" tabindex="0" role="group" aria-label="What was read">
      <BookTable :lines="inOrder(value).slice(0, MOST_SHOWN)" :site />
      <p v-if="value.length > MOST_SHOWN" class="muted small">And {{ value.length - MOST_SHOWN }} more.</p>
    </div>
  </ImportFrame>
</template>

<style scoped>
.lines {
  max-height: 320px;
  overflow-y: auto;
}
</style>
