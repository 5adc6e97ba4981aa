<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { SitePath } from '../../../../../core/site/fields'
import FormField from '../../../components/FormField.vue'
import { BLANK, useDraft } from '../draft'
import { entryOfValue, valueOfEntry, type EntryKind } from '../entry'
import { helpAt, unitAt } from '../wording'

/** A typed field of the draft. Unlike `NumberField` it hands on wrong text too, so that a draft keeps all that was typed. */
const { kind = 'number', ...props } = defineProps<{
  path: SitePath
  kind?: EntryKind
  optional?: boolean
  /** The product whose unit it counts in. */
  product?: string
  /** In a table: the row's name. The column's head then shows the label and the help. */
  row?: string
  /** For a field that has no words of its own. */
  label?: string
  unit?: string
  placeholder?: string
  list?: string
  /** Something else stands in for the figure. */
  disabled?: boolean
}>()
const draft = useDraft()
const text = ref('')
const typing = ref(false)

const value = computed(() => draft.get(props.path))
const words = computed(() => helpAt(props.path))
const numeric = computed(() => kind === 'number' || kind === 'percent')
const shownUnit = computed(
  () => props.unit ?? (kind === 'percent' ? '%' : unitAt(draft.site, props.path, props.product)),
)
/** A window that names no time is the whole day. */
const clockHint = computed(() =>
  !props.optional || value.value === BLANK ? 'hh:mm' : props.path.at(-1) === 'to' ? '24:00' : '00:00',
)
const error = computed(() => {
  if (typing.value || props.disabled) return undefined
  return numeric.value && value.value && typeof value.value === 'string'
    ? 'Enter a number.'
    : draft.problemAt(props.path)
})

function show(): void {
  if (!typing.value) text.value = props.disabled ? '' : entryOfValue(value.value, kind)
}
watch([value, typing], show, { immediate: true })

function take(): void {
  typing.value = true
  const typed = valueOfEntry(text.value, kind)
  draft.set(props.path, typed === BLANK && props.optional ? undefined : typed)
}
</script>

<template>
  <FormField
    v-slot="field"
    :label="label ?? (row ? `${words.label}, ${row}` : words.label)"
    :help="row || label ? undefined : words.help"
    :hide-label="!!row"
    :error
  >
    <span class="entry" :class="kind">
      <input
        v-bind="field"
        v-model="text"
        :type="kind === 'date' ? 'date' : 'text'"
        :max="kind === 'date' ? '9999-12-31' : undefined"
        :disabled
        autocomplete="off"
        :inputmode="numeric ? 'decimal' : undefined"
        :aria-required="!optional"
        :placeholder="placeholder ?? (kind === 'clock' ? clockHint : undefined)"
        :list
        @input="take"
        @change="typing = false"
        @blur="typing = false"
      />
      <span v-if="shownUnit" class="muted small clip">{{ shownUnit }}</span>
      <slot />
    </span>
  </FormField>
</template>

<style scoped>
.entry {
  display: flex;
  align-items: center;
  gap: 6px;
}

.entry > input {
  width: 100%;
}

.entry:not(.text) > input {
  flex: 0 1 112px;
  font-variant-numeric: tabular-nums;
  text-align: right;
}

.entry.entry.clock input {
  flex-basis: 72px;
  text-align: center;
}

.entry.entry.date input {
  flex-basis: 148px;
  text-align: left;
}

.clip {
  flex: none;
  max-width: 14ch;
}
</style>
