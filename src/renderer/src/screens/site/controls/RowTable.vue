<script setup lang="ts" generic="Row">
import { Plus } from 'lucide-vue-next'
import { computed, nextTick, reactive, useTemplateRef } from 'vue'
import { fieldAt, type FieldHelp, type SitePath } from '../../../../../core/site/fields'
import { isOptional } from '../../../../../core/site/plain-fields'
import PanelCard from '../../../components/PanelCard.vue'
import { useDraft } from '../draft'
import { helpAt } from '../wording'
import RowButtons from './RowButtons.vue'

/** A list of the draft as a table. The slot gives a row's cells; `remove` replaces the plain removal of a row. */
const props = defineProps<{
  path: SitePath
  rows: Row[] | undefined
  /** Names of the row's fields, or words of their own. */
  columns: (string | FieldHelp)[]
  noun: string
  fresh: () => unknown
  remove?: (position: number) => void
  /** Why no row can be added yet. */
  blocked?: string
  ordered?: boolean
  title?: string
  hint?: string
  /** What it means to have no row. */
  empty?: string
  /** The fields of the `more` slot. It shows under a row that has one of them, or when asked for. */
  more?: { title: string; names: string[] }
}>()
const draft = useDraft()
const table = useTemplateRef<HTMLTableElement>('table')
const adder = useTemplateRef<HTMLElement>('adder')
const all = computed(() => props.rows ?? [])
const heads = computed(() =>
  props.columns.map((name) => (typeof name === 'string' ? helpAt([...props.path, name]) : name)),
)
const problem = computed(() => draft.problemAt(props.path))
const unfolded = reactive(new Set<number>())

const atRow =
  (k: number) =>
  (field: string | number): SitePath => [...props.path, k, field]
const showsMore = (k: number): boolean =>
  unfolded.has(k) || !!props.more?.names.some((name) => draft.get(atRow(k)(name)) !== undefined)

async function focusIn(position: number, selector: string): Promise<void> {
  await nextTick()
  table.value?.tBodies[position]?.querySelector<HTMLElement>(selector)?.focus()
}

function unfold(k: number): void {
  unfolded.add(k)
  void focusIn(k, '.more input')
}

function add(fresh = props.fresh()): void {
  const rows = [...all.value, fresh]
  draft.set(props.path, rows)
  void focusIn(rows.length - 1, 'select, input')
}

function removeRow(k: number): void {
  const rest = all.value.filter((_, other) => other !== k)
  unfolded.clear()
  if (props.remove) props.remove(k)
  // An empty list of working hours would mean "never", where none means "always".
  else draft.set(props.path, rest.length || !isOptional(fieldAt(props.path) ?? '') ? rest : undefined)
  adder.value?.focus()
}

function moveUp(k: number): void {
  const rows = all.value
  unfolded.clear()
  draft.set(props.path, [...rows.slice(0, k - 1), rows[k], rows[k - 1], ...rows.slice(k + 1)])
  void focusIn(k - 1, k > 1 ? '.up' : 'input')
}
</script>

<template>
  <PanelCard :title="title ?? helpAt(path).label" :hint="hint ?? helpAt(path).help">
    <template #actions>
      <slot name="actions" :add />
      <button ref="adder" class="button small" :disabled="!!blocked" :data-needed="problem" @click="add()">
        <Plus aria-hidden="true" /> Add {{ noun }}
      </button>
    </template>
    <p v-if="problem" class="error" role="alert">{{ problem }}</p>
    <table v-if="all.length" ref="table" class="table">
      <thead v-if="heads.length">
        <tr>
          <th v-for="{ label, help } in heads" :key="label" scope="col">
            <strong>{{ label }}</strong> {{ help }}
          </th>
          <td />
        </tr>
      </thead>
      <tbody v-for="(item, k) in all" :key="k" @focusin="showsMore(k) && unfolded.add(k)">
        <tr>
          <slot :item :position="k" :at="atRow(k)" :row="`${noun} ${k + 1}`" />
          <td class="number">
            <RowButtons
              :row="`${noun} ${k + 1}`"
              :more="more?.title"
              :unfolded="showsMore(k)"
              :movable="!!ordered && k > 0"
              @unfold="unfold(k)"
              @up="moveUp(k)"
              @remove="removeRow(k)"
            />
          </td>
        </tr>
        <tr v-if="showsMore(k)">
          <td :colspan="heads.length + 1">
            <div class="more row wrap" role="group" :aria-label="`${more?.title}, ${noun} ${k + 1}`">
              <slot name="more" :at="atRow(k)" :row="`${noun} ${k + 1}`" />
            </div>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else-if="blocked ?? empty" class="muted">{{ blocked ?? empty }}</p>
  </PanelCard>
</template>

<style scoped>
.table thead th {
  padding: 5px 16px 5px 0;
  font-weight: 400;
  vertical-align: top;
}

th strong {
  display: block;
  color: var(--text);
  font-weight: 560;
}

.table tbody :deep(td) {
  border: 0;
  padding: 5px 16px 5px 0;
  vertical-align: top;
}

.table td.number {
  width: 1px;
  padding-right: 0;
}

tbody:not(:last-child) {
  border-bottom: 1px solid var(--line);
}

.more {
  align-items: start;
  gap: 8px 24px;
}
</style>
