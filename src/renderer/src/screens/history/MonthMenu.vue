<script setup lang="ts">
import { Download } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import type { HistoryDays } from '../../../../contract/history-month'
import type { Site } from '../../../../core/site/schema'
import ConfirmDialog from '../../components/ConfirmDialog.vue'
import MenuButton from '../../components/MenuButton.vue'
import { formatDate } from '../../lib/format'
import { useWorkbook } from '../../lib/use-workbook'
import { useHistory } from '../../stores/history'
import { monthTables } from './month-tables'
import { loadRanDay, type RanDay } from './ran-day'

const props = defineProps<{ siteId: string; site: Site; month: string; days: HistoryDays }>()
const history = useHistory()
const workbook = useWorkbook()
const removing = ref<'month' | 'all'>()
const empty = computed(() => !Object.keys(props.days).length)

async function exportMonth(): Promise<void> {
  const { siteId, site, month, days } = props
  const ran: Record<string, RanDay> = {}
  for (const [date, { settlement }] of Object.entries(days)) {
    const day = settlement && (await loadRanDay(siteId, date))
    if (day) ran[date] = day
  }
  await workbook.save(`history-${month}`, monthTables(site, month, days, ran))
}

function remove(): void {
  void history.removeImported(props.siteId, removing.value === 'month' ? props.month : undefined)
  removing.value = undefined
}
</script>

<template>
  <button type="button" class="button small" :disabled="empty" @click="exportMonth">
    <Download aria-hidden="true" /> Export month
  </button>
  <MenuButton
    label="Remove"
    small
    :items="[
      { label: 'This month\'s imported days…', disabled: empty, run: () => (removing = 'month') },
      { label: 'All imported days…', run: () => (removing = 'all') },
    ]"
  />
  <ConfirmDialog
    v-if="removing"
    title="Remove imported days?"
    action="Remove"
    @close="removing = undefined"
    @confirm="remove"
  >
    The imported sun, forecasts, prices and metering of
    {{ removing === 'month' ? formatDate(`${month}-01`, 'month') : 'every month' }} will be removed. Days that you ran
    in Sunmill stay.
  </ConfirmDialog>
</template>
