<script setup lang="ts" generic="Row">
import { ArrowUp, Plus, Trash2 } from 'lucide-vue-next'
import { computed, nextTick, useTemplateRef } from 'vue'
import type { FieldHelp, SitePath } from '../../../../../core/site/fields'
import PanelCard from '../../../components/PanelCard.vue'
import { useDraft } from '../draft'
import { helpAt } from '../wording'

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
}>()
const draft = useDraft()
const body = useTemplateRef<HTMLElement>('body')
const adder = useTemplateRef<HTMLElement>('adder')
const all = computed(() => props.rows ?? [])
const heads = computed(() =>
  props.columns.map((name) => (typeof name === 'string' ? helpAt([...props.path, name]) : name)),
)
const problem = computed(() => draft.problemAt(props.path))

async function focusIn(position: number, selector: string): Promise<void> {
  await nextTick()
  body.value?.children[position]?.querySelector<HTMLElement>(selector)?.focus()
}

function add(): void {
  const rows = [...all.value, props.fresh()]
  draft.set(props.path, rows)
  void focusIn(rows.length - 1, 'select, input')
}

function removeRow(k: number): void {
  if (props.remove) props.remove(k)
  else
    draft.set(
      props.path,
      all.value.filter((_, other) => other !== k),
    )
  adder.value?.focus()
}

function moveUp(k: number): void {
  const rows = all.value
  draft.set(props.path, [...rows.slice(0, k - 1), rows[k], rows[k - 1], ...rows.slice(k + 1)])
  void focusIn(k - 1, k > 1 ? '.up' : 'input')
}
</script>

<template>
  <PanelCard :title="helpAt(path).label" :hint="helpAt(path).help">
    <template #actions>
      <button ref="adder" class="button small" :disabled="!!blocked" :data-needed="problem" @click="add">
        <Plus aria-hidden="true" /> Add {{ noun }}
      </button>
    </template>
    <p v-if="problem" class="error" role="alert">{{ problem }}</p>
    <table v-if="all.length" class="table">
      <thead>
        <tr>
          <th v-for="{ label, help } in heads" :key="label" scope="col">
            <strong>{{ label }}</strong> {{ help }}
          </th>
          <td />
        </tr>
      </thead>
      <tbody ref="body">
        <tr v-for="(item, k) in all" :key="k">
          <slot :item :at="(field: string | number) => [...path, k, field]" :row="`${noun} ${k + 1}`" />
          <td class="number">
            <button
              v-if="ordered && k"
              class="up button quiet icon"
              :aria-label="`Move ${noun} ${k + 1} up`"
              title="Move up"
              @click="moveUp(k)"
            >
              <ArrowUp aria-hidden="true" />
            </button>
            <button
              class="button quiet icon"
              :aria-label="`Remove ${noun} ${k + 1}`"
              title="Remove"
              @click="removeRow(k)"
            >
              <Trash2 aria-hidden="true" />
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else-if="blocked" class="muted">{{ blocked }}</p>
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

.table :deep(td) {
  padding: 5px 16px 5px 0;
  vertical-align: top;
}

.table td.number {
  width: 1px;
  padding-right: 0;
}

.icon {
  color: var(--muted);
}
</style>
