<script setup lang="ts">
import { computed } from 'vue'
import type { SitePath } from '../../../../../core/site/fields'
import type { Window } from '../../../../../core/time/windows'
import { useDraft } from '../draft'
import { WEEKDAYS_HEAD } from '../wording'
import CalendarChoice from './CalendarChoice.vue'
import PlainField from './PlainField.vue'
import RowTable from './RowTable.vue'

/** A list of times on chosen days. `figures` are the fields that each has besides. Dates and months are folded away. */
const { figures = [], ...props } = defineProps<{
  path: SitePath
  noun: string
  fresh: () => object
  figures?: string[]
}>()
const TIME_HEADS = [
  { label: 'From', help: 'Blank is midnight.' },
  { label: 'Until', help: 'May be the next morning.' },
]
const draft = useDraft()
const rows = computed(() => draft.get(props.path) as Window[] | undefined)
const plain = computed(() => [...figures, 'from', 'to'])
</script>

<template>
  <RowTable
    :path
    :rows
    :noun
    :fresh
    :columns="[...figures, ...TIME_HEADS, WEEKDAYS_HEAD]"
    :more="{ title: 'Dates and months', names: ['firstDate', 'lastDate', 'months'] }"
  >
    <template #actions="{ add }"><slot name="actions" :add /></template>
    <template #default="{ at, row }">
      <td v-for="name in plain" :key="name"><PlainField :path="at(name)" :row /></td>
      <td><CalendarChoice :path="at('weekdays')" of="weekdays" :row /></td>
    </template>
    <template #more="{ at, row }">
      <PlainField v-for="name in ['firstDate', 'lastDate']" :key="name" :path="at(name)" />
      <div class="field">
        <span class="small">Months</span>
        <CalendarChoice :path="at('months')" of="months" :row />
      </div>
    </template>
  </RowTable>
</template>

<style scoped>
span {
  font-weight: 560;
}
</style>
