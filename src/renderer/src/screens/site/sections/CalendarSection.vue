<script setup lang="ts">
import { shallowRef, watch } from 'vue'
import { machinesByHours } from '../../../../../core/site/first-site'
import NoticeBox from '../../../components/NoticeBox.vue'
import { formatDate } from '../../../lib/format'
import RowTable from '../controls/RowTable.vue'
import SiteInput from '../controls/SiteInput.vue'
import { BLANK, useDraft } from '../draft'
import SharedHours from './SharedHours.vue'

const draft = useDraft()
// Not while the planner types: two groups would merge as soon as their hours happened to agree.
const groups = shallowRef(machinesByHours(draft.site))
watch(
  () => draft.dirty,
  (dirty) => !dirty && (groups.value = machinesByHours(draft.site)),
)
</script>

<template>
  <SharedHours v-for="positions in groups" :key="positions.join()" :positions />
  <NoticeBox v-if="!groups.length">Working hours belong to machines. First add one on the Machines tab.</NoticeBox>
  <RowTable
    v-slot="{ item, position, row }"
    :path="['holidays']"
    :rows="draft.site.holidays"
    :columns="[]"
    noun="holiday"
    :fresh="() => BLANK"
  >
    <td>
      <SiteInput :path="['holidays', position]" kind="date" :row :label="`Date, ${row}`">
        <span v-if="Date.parse(item)" class="muted">{{ formatDate(item, 'long') }}</span>
      </SiteInput>
    </td>
  </RowTable>
</template>
