<script setup lang="ts">
import { Undo2 } from 'lucide-vue-next'
import { computed, ref, shallowRef, watch } from 'vue'
import type { NamedBytes } from '../../../../contract/named-bytes'
import type { BookLine } from '../../../../contract/week-documents'
import { sameData } from '../../../../workflow/same-data'
import { firstOpenDay, inOrder, revertBook } from '../../../../workflow/week/book'
import NoticeBox from '../../components/NoticeBox.vue'
import PageFrame from '../../components/PageFrame.vue'
import PanelCard from '../../components/PanelCard.vue'
import FileDrop from '../../import/FileDrop.vue'
import { formatDate } from '../../lib/format'
import { useCommand } from '../../lib/use-command'
import { useClock } from '../../stores/clock'
import { useDay } from '../../stores/day'
import { usePapers } from '../../stores/papers'
import BookTable from './BookTable.vue'
import DeliveriesDialog from './DeliveriesDialog.vue'
import DeliveryForm from './DeliveryForm.vue'

const [day, clock, papers] = [useDay(), useClock(), usePapers()]
const site = computed(() => day.around?.site)
const book = computed(() => day.around?.deliveries ?? [])
const firstDay = computed(() => (day.around ? firstOpenDay(day.around, clock.today, day.date) : clock.today))
const coming = computed(() => book.value.filter(({ date }) => date >= firstDay.value))
const past = computed(() => book.value.filter(({ date }) => date < firstDay.value).reverse())
const importing = shallowRef<{ file?: NamedBytes }>()
const editing = shallowRef<BookLine>()
const showsPast = ref(false)
const earlier = shallowRef<Record<'before' | 'after', readonly BookLine[]>[]>([])
watch(
  () => day.siteId,
  () => ([earlier.value, editing.value] = [[], undefined]),
)
useCommand('import', () => (importing.value = {}))

function save(edit: (lines: BookLine[]) => BookLine[]): void {
  editing.value = undefined
  if (day.siteId) void papers.changeBook(day.siteId, edit)
}

function change(after: BookLine[]): void {
  earlier.value = [...earlier.value, { before: book.value, after }]
  save(() => inOrder(after))
}

function undo(): void {
  const { before, after } = earlier.value[earlier.value.length - 1]
  earlier.value = earlier.value.slice(0, -1)
  save((lines) => revertBook(lines, before, after))
}

/** Found by what it says, since a file that arrives meanwhile replaces every line's object. */
function without(gone?: BookLine): BookLine[] {
  const at = book.value.findIndex((line) => sameData(line, gone))
  return book.value.filter((_, k) => k !== at)
}
</script>

<template>
  <PageFrame v-if="site" title="Deliveries" lead="What must leave the plant, and when.">
    <template #actions>
      <button class="button" :disabled="!earlier.length" @click="undo"><Undo2 aria-hidden="true" /> Undo</button>
      <RouterLink to="/week" class="button">See the week</RouterLink>
    </template>
    <NoticeBox v-if="!site.products.length">This site has no products to deliver. Add them under Site.</NoticeBox>
    <template v-else>
      <FileDrop
        compact
        any-paste
        data-start
        label="A list of deliveries"
        hint="Drop a sheet or an ERP export here, or paste cells with a date, a product and a quantity."
        @file="(file) => (importing = { file })"
      />
      <DeliveryForm
        :site
        :first-day
        :usual-day="day.date < firstDay ? firstDay : day.date"
        :editing
        @save="(line) => change([...without(editing), line])"
        @cancel="editing = undefined"
      />
      <PanelCard
        :title="`From ${formatDate(firstDay, 'day')}`"
        :hint="site.demand.length ? 'on top of the site’s usual deliveries' : undefined"
      >
        <BookTable
          v-if="coming.length"
          :lines="coming"
          :site
          :editing
          editable
          @edit="editing = $event"
          @remove="change(without($event))"
        />
        <p v-else class="muted">No dated deliveries are coming.</p>
      </PanelCard>
      <details v-if="past.length" class="card" @toggle="showsPast = ($event.target as HTMLDetailsElement).open">
        <summary>Earlier deliveries ({{ past.length }})</summary>
        <BookTable v-if="showsPast" :lines="past" :site />
      </details>
    </template>
    <DeliveriesDialog
      v-if="importing"
      :file="importing.file"
      :site
      :book
      :first-day
      @close="importing = undefined"
      @imported="change"
    />
  </PageFrame>
</template>
