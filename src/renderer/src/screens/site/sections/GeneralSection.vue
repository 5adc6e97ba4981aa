<script setup lang="ts">
import { computed } from 'vue'
import { mean, round } from '../../../../../core/numbers'
import { FIELDS } from '../../../../../core/site/fields'
import { clockText } from '../../../../../core/time/day'
import NoticeBox from '../../../components/NoticeBox.vue'
import PanelCard from '../../../components/PanelCard.vue'
import { useSites } from '../../../stores/sites'
import SiteInput from '../controls/SiteInput.vue'
import SiteSelect from '../controls/SiteSelect.vue'
import { useDraft } from '../draft'

const STEPS = [60, 30, 15].map((value) => ({ value, label: `${value} minutes` }))
const draft = useDraft()
const sites = useSites()

const reframed = computed(() =>
  (['timeZone', 'currency', 'stepMinutes'] as const).some((key) => draft.site[key] !== sites.current?.[key]),
)
const hourly = computed({
  get: () => Array.isArray(draft.site.baseLoadMw),
  set() {
    const load = draft.site.baseLoadMw ?? 0
    const level = Array.isArray(load) && round(mean((load as number[]).filter(Number.isFinite)), 6)
    draft.set(['baseLoadMw'], level === false ? Array<unknown>(24).fill(load) : level || undefined)
  },
})
</script>

<template>
  <PanelCard title="The site">
    <div class="site-fields">
      <SiteInput :path="['name']" kind="text" />
      <SiteInput :path="['timeZone']" kind="text" list="time-zones" />
      <SiteInput :path="['currency']" kind="text" />
      <SiteSelect :path="['stepMinutes']" :choices="STEPS" />
    </div>
    <NoticeBox v-if="reframed">
      Days that already have a forecast or prices keep the earlier time zone, currency and step. Prices and costs are
      not converted.
    </NoticeBox>
  </PanelCard>
  <PanelCard :title="FIELDS.baseLoadMw.label" :hint="FIELDS.baseLoadMw.help">
    <template #actions>
      <label class="check"><input v-model="hourly" type="checkbox" /> Varies by the hour</label>
    </template>
    <div v-if="hourly" class="hours">
      <SiteInput
        v-for="hour in 24"
        :key="hour"
        :path="['baseLoadMw', hour - 1]"
        :label="`From ${clockText((hour - 1) * 60)}`"
      />
    </div>
    <SiteInput v-else :path="['baseLoadMw']" label="All day" optional />
    <p v-if="hourly && draft.problemAt(['baseLoadMw'])" class="error" role="alert" tabindex="-1" data-needed>
      Every hour needs a number, 0 or more.
    </p>
  </PanelCard>
</template>

<style scoped>
.hours {
  display: grid;
  grid-template-columns: repeat(8, minmax(0, 1fr));
  gap: 10px 20px;
}
</style>
