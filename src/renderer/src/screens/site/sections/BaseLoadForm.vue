<script setup lang="ts">
import { computed } from 'vue'
import { mean, round } from '../../../../../core/numbers'
import { FIELDS } from '../../../../../core/site/fields'
import { clockText } from '../../../../../core/time/day'
import PanelCard from '../../../components/PanelCard.vue'
import SiteInput from '../controls/SiteInput.vue'
import WindowTable from '../controls/WindowTable.vue'
import { BLANK, useDraft } from '../draft'

const FORMS = { flat: 'Always the same', bands: 'By times and days', hourly: 'For each hour' }
type Form = keyof typeof FORMS
const PATH = ['baseLoadMw']
const draft = useDraft()
/** Trying another form must not cost what was typed in this one. */
const putAside: Partial<Record<Form, unknown>> = {}

const form = computed((): Form => {
  const load = draft.site.baseLoadMw
  return !Array.isArray(load) ? 'flat' : typeof load[0] === 'object' ? 'bands' : 'hourly'
})

function choose(next: Form): void {
  const load = (putAside[form.value] = draft.site.baseLoadMw)
  const figures = [load ?? 0].flat().map((each) => (typeof each === 'object' ? each.mw : each))
  const level = round(mean(figures.filter(Number.isFinite)) || 0, 6)
  const fresh = { flat: level || undefined, bands: [{ mw: level || BLANK }], hourly: Array<number>(24).fill(level) }
  draft.set(PATH, next in putAside ? putAside[next] : fresh[next])
}
</script>

<template>
  <PanelCard :title="FIELDS.baseLoadMw.label" hint="Power that no plan can move, such as a kiln, cooling and lights.">
    <template #actions>
      <div class="segments" role="group" aria-label="Form of the base load">
        <button v-for="(label, each) in FORMS" :key="each" :aria-pressed="each === form" @click="choose(each)">
          {{ label }}
        </button>
      </div>
    </template>
    <SiteInput v-if="form === 'flat'" :path="PATH" label="All day" optional />
    <template v-else-if="form === 'hourly'">
      <div class="hours">
        <SiteInput
          v-for="hour in 24"
          :key="hour"
          :path="[...PATH, hour - 1]"
          :label="`From ${clockText((hour - 1) * 60)}`"
        />
      </div>
      <p v-if="draft.problemAt(PATH)" class="error" role="alert" tabindex="-1" data-needed>
        Every hour needs a number, 0 or more.
      </p>
    </template>
    <WindowTable
      v-else
      :path="PATH"
      title="Bands"
      hint="The first band that holds counts. Where none holds, there is no base load."
      noun="band"
      :figures="['mw']"
      :fresh="() => ({ mw: BLANK })"
      ordered
    />
  </PanelCard>
</template>

<style scoped>
.hours {
  display: grid;
  grid-template-columns: repeat(8, minmax(0, 1fr));
  gap: 10px 20px;
}
</style>
