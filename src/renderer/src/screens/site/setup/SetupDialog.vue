<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import { siteAdvice } from '../../../../../core/site/advice'
import { siteFaults } from '../../../../../core/site/parse'
import type { Site } from '../../../../../core/site/schema'
import ModalDialog from '../../../components/ModalDialog.vue'
import NoticeBox from '../../../components/NoticeBox.vue'
import MachinePaste from '../controls/MachinePaste.vue'
import { helpAt } from '../wording'
import { siteOfAnswers } from './answers'
import DeliveriesStep from './DeliveriesStep.vue'
import PlantStep from './PlantStep.vue'
import PowerStep from './PowerStep.vue'
import { useSetup } from './setup'

/** The guided path to a first site. `plan` gives a whole site; `edit` one to go on with in the editor. */
const emit = defineEmits<{ close: []; import: []; edit: [site: Site]; plan: [site: Site] }>()
const STEPS = ['Your plant', 'Your machines', 'Your deliveries', 'How do you buy power?']
const setup = useSetup()
const body = useTemplateRef<HTMLElement>('body')
const tried = ref(false)
const site = computed(() => siteOfAnswers(setup.answers))
const faults = computed(() => siteFaults(site.value))
/** One that no field of the first step shows. */
const otherFault = computed(() =>
  faults.value.find(({ path }) => !['name', 'timeZone', 'currency'].includes(path.join())),
)
const isLast = computed(() => setup.step === STEPS.length - 1)
const advice = computed(() => {
  const about = [undefined, undefined, 'demand', site.value.tariff && 'tariff'][setup.step]
  return faults.value.length ? [] : siteAdvice(site.value).filter(({ path }) => path[0] === about)
})

async function show(step: number): Promise<void> {
  setup.step = step
  await nextTick()
  body.value?.querySelector<HTMLElement>('input:not([type=radio]), input:checked, textarea')?.focus()
}

function finish(how: 'edit' | 'plan'): void {
  tried.value = true
  if (faults.value.length) return
  if (how === 'edit') emit('edit', site.value)
  else emit('plan', site.value)
  setup.reset()
}

function next(): void {
  tried.value = true
  if (faults.value.length || (setup.step === 1 && !setup.answers.lines.length)) return
  if (isLast.value) finish('plan')
  else void show(setup.step + 1)
}
</script>

<template>
  <ModalDialog
    :title="`${STEPS[setup.step]} · step ${setup.step + 1} of ${STEPS.length}`"
    :width="780"
    @close="emit('close')"
    @submit="next"
  >
    <div ref="body" class="stack body">
      <PlantStep v-if="setup.step === 0" v-model="setup.answers" :faults="tried ? faults : []" />
      <MachinePaste v-else-if="setup.step === 1" v-model="setup.answers.sheet" @read="setup.answers.lines = $event" />
      <DeliveriesStep v-else-if="setup.step === 2" v-model="setup.answers" :products="site.products" />
      <PowerStep v-else v-model="setup.answers" :currency="site.currency" />
      <NoticeBox v-for="{ message } in advice" :key="message" tone="warning">{{ message }}</NoticeBox>
      <NoticeBox v-if="tried && otherFault" tone="danger" :title="`${helpAt(otherFault.path).label}:`">
        {{ otherFault.message }}
      </NoticeBox>
    </div>
    <template #actions>
      <button v-if="!setup.step" type="button" class="button quiet" @click="emit('import')">
        Import a site file instead
      </button>
      <button type="button" class="button quiet" @click="finish('edit')">Go on in the full editor</button>
      <span class="grow" />
      <button v-if="setup.step" type="button" class="button" @click="show(setup.step - 1)">Back</button>
      <button class="button primary">{{ !isLast ? 'Next' : site.pv ? 'Create site' : 'Create site and plan' }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.body {
  min-height: 270px;
}
</style>
