<script setup lang="ts">
import { Upload } from 'lucide-vue-next'
import { ref } from 'vue'
import type { Site } from '../../../../core/site/schema'
import HistoryImportDialog from '../../import/HistoryImportDialog.vue'
import type { ImportedHistory } from '../../import/types'
import { formatCount } from '../../lib/format'
import { useDays } from '../../stores/days'
import { useHistory } from '../../stores/history'
import { useHistoryMonths } from '../../stores/history-months'
import { useSites } from '../../stores/sites'
import { useToasts } from '../../stores/toasts'

const props = defineProps<{ siteId: string; site: Site; primary?: boolean }>()
const emit = defineEmits<{ added: [lastDate: string] }>()
const history = useHistory()
const kind = ref<ImportedHistory['kind']>()

/** Days that were run in Sunmill take their measurements too. */
async function correctDays({ days, fileName, sentence }: ImportedHistory & { kind: 'history' }): Promise<void> {
  const ran = new Set(
    (await useHistoryMonths().all(props.siteId)).flatMap(([date, day]) => (day.settlement ? date : [])),
  )
  for (const { date, value } of days.filter((day) => ran.has(day.date))) {
    const sun = { name: fileName, note: sentence, values: value.actualMwh }
    await useDays().send(props.siteId, { kind: 'measure', date, sun })
  }
}

async function add(imported: ImportedHistory): Promise<void> {
  const last = imported.days.at(-1)
  if (!last) return
  const isSun = imported.kind === 'history'
  emit('added', last.date)
  // Made-up days would be learnt from beside the real ones.
  const removed = isSun && useSites().example ? await history.removeMadeUp(props.siteId) : 0
  const saved = await (isSun
    ? history.addSun(props.siteId, imported.days)
    : history.addPrices(props.siteId, imported.days))
  if (isSun) await correctDays(imported)
  const added = `Added the ${isSun ? 'sun' : 'prices'} of ${formatCount(imported.days.length, 'day')}.`
  if (saved) useToasts().say(removed ? `${added} The made-up days are removed.` : added)
}
</script>

<template>
  <button type="button" class="button" :class="{ primary }" @click="kind = 'history'">
    <Upload aria-hidden="true" /> Import past sun
  </button>
  <button type="button" class="button" @click="kind = 'price-history'">
    <Upload aria-hidden="true" /> Import past prices
  </button>
  <HistoryImportDialog v-if="kind" :kind :site @close="kind = undefined" @imported="add" />
</template>
