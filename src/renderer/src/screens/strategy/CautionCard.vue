<script setup lang="ts">
import { computed } from 'vue'
import type { DayRecord } from '../../../../contract/day-record'
import { heedsCaution } from '../../../../core/methods'
import { cautionOf } from '../../../../workflow/record'
import CautionEffect from '../../components/CautionEffect.vue'
import PanelCard from '../../components/PanelCard.vue'
import { formatPercent } from '../../lib/format'
import { useDay } from '../../stores/day'

const props = defineProps<{ record: DayRecord; disabled: boolean }>()
const day = useDay()
const caution = computed({ get: () => cautionOf(props.record.choices), set: (value) => day.adopt({ caution: value }) })
const applies = computed(() => heedsCaution(props.record.choices.strategy))
const effect = computed(() => (day.stale.length ? undefined : props.record.plan?.result.cautionEffect))
</script>

<template>
  <PanelCard title="Caution" :hint="applies ? formatPercent(caution) : 'This strategy does not weigh bad days'">
    <div>
      <input
        v-model.number="caution"
        type="range"
        min="0"
        max="1"
        step="0.1"
        aria-label="Caution"
        :aria-valuetext="formatPercent(caution)"
        :disabled="disabled || !applies"
      />
      <p class="row small ends"><span>Lowest average cost</span><span>Guard against a bad day</span></p>
    </div>
    <p class="muted">
      Caution gives more weight to the dearest days, such as one that turns out much duller than its forecast. Like
      insurance, it costs a little on average.
    </p>
    <CautionEffect v-if="effect" :effect :currency="record.site.currency" />
    <p v-else-if="caution > 0" class="muted">Plan the day to see what it costs and what it saves.</p>
  </PanelCard>
</template>

<style scoped>
input {
  width: 100%;
  margin: 6px 0 0;
}

.ends {
  justify-content: space-between;
  font-weight: 560;
}
</style>
