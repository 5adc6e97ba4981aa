<script setup lang="ts">
import { ArrowRight, Undo2 } from 'lucide-vue-next'
import { addDays } from '../../../../core/time/day'
import { isEstimate } from '../../../../workflow/settlement'
import PanelCard from '../../components/PanelCard.vue'
import { useNavigation } from '../../stores/navigation'
import { useRunning } from '../../stores/running'
import type { RunView } from './run-view'

defineProps<RunView>()
const running = useRunning()
const { goToDay } = useNavigation()
</script>

<template>
  <PanelCard title="The day is closed">
    <p class="muted">
      Its stocks, battery level and machine states open the next day, and it is in the
      <RouterLink to="/history">history</RouterLink>.
      <template v-if="state.assumed.length">
        The forecast stood in for the sun in {{ state.assumed.length }} of its steps, so its cost is an estimate.
      </template>
      <template v-else-if="isEstimate(record, state)">It is assumed to have followed its plan.</template>
      A meter’s log or an event still corrects it, and the days after it.
    </p>
    <div class="row">
      <button class="button primary grow" data-start @click="goToDay(addDays(record.date, 1))">
        Next day <ArrowRight aria-hidden="true" />
      </button>
      <button v-if="record.run?.undo.length" class="button" @click="running.undo">
        <Undo2 aria-hidden="true" /> Undo
      </button>
    </div>
  </PanelCard>
</template>
