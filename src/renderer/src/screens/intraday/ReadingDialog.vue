<script setup lang="ts">
import { ref } from 'vue'
import type { Plant } from '../../../../core/site/schema'
import ModalDialog from '../../components/ModalDialog.vue'
import NumberField from '../../components/NumberField.vue'
import { useRunning } from '../../stores/running'
import { mostSunMw } from './run-view'

const props = defineProps<{ site: Plant }>()
const emit = defineEmits<{ close: [] }>()
const mw = ref<number>()

function submit(): void {
  if (mw.value === undefined) return
  void useRunning().enterReading((mw.value * props.site.stepMinutes) / 60)
  emit('close')
}
</script>

<template>
  <ModalDialog title="Enter the sun" :width="400" action="Plan with it" @close="emit('close')" @submit="submit">
    <NumberField
      v-model="mw"
      label="Solar output now"
      help="It stands for this step until the meter’s log comes."
      unit="MW"
      :min="0"
      :max="mostSunMw(site)"
      :decimals="3"
    />
  </ModalDialog>
</template>
