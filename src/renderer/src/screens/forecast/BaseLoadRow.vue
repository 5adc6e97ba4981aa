<script setup lang="ts">
import { computed, ref } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import type { Meter } from '../../../../contract/week-documents'
import { baseLoadOn } from '../../../../core/forecast/base-load'
import { mean } from '../../../../core/numbers'
import BaseLoadDialog from '../../import/BaseLoadDialog.vue'
import { formatAmount, withLocalDates } from '../../lib/format'
import { useDay } from '../../stores/day'
import { usePapers } from '../../stores/papers'
import SourceRow from './SourceRow.vue'

const props = defineProps<{ record: DayRecord; locked: boolean }>()
const [day, papers] = [useDay(), usePapers()]
const importing = ref(false)
const meter = computed(() => props.record.baseLoadMw && day.around?.meter)
const text = computed(() => {
  const { baseLoadMw, site, date } = props.record
  if (!baseLoadMw) return "As the site gives it. A meter's file can take its place."
  const estimate = meter.value && !props.locked && baseLoadOn(site, meter.value.days, date).estimate
  return `${formatAmount(mean(baseLoadMw), 'MW')} on average. ${withLocalDates(estimate || '')}`
})
const change = (file?: Meter): void => void (day.siteId && papers.changeMeter(day.siteId, file))
</script>

<template>
  <SourceRow label="Base load" :name="meter?.name" :text :locked @import="importing = true" @remove="change()">
    <BaseLoadDialog v-if="importing" :site="record.site" @close="importing = false" @imported="change" />
  </SourceRow>
</template>
