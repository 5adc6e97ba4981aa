<script setup lang="ts">
import { computed } from 'vue'
import NoticeBox from '../../../components/NoticeBox.vue'
import PanelCard from '../../../components/PanelCard.vue'
import { useSites } from '../../../stores/sites'
import PlainField from '../controls/PlainField.vue'
import SiteInput from '../controls/SiteInput.vue'
import SiteSelect from '../controls/SiteSelect.vue'
import { useDraft } from '../draft'
import BaseLoadForm from './BaseLoadForm.vue'

const STEPS = [60, 30, 15].map((value) => ({ value, label: `${value} minutes` }))
const draft = useDraft()
const sites = useSites()

const reframed = computed(() =>
  (['timeZone', 'currency', 'stepMinutes'] as const).some((key) => draft.site[key] !== sites.current?.[key]),
)
</script>

<template>
  <PanelCard title="The site">
    <div class="site-fields three">
      <SiteInput :path="['name']" kind="text" />
      <SiteInput :path="['timeZone']" kind="text" list="time-zones" />
      <SiteInput :path="['currency']" kind="text" />
      <SiteSelect :path="['stepMinutes']" :choices="STEPS" />
      <PlainField :path="['planning', 'days']" />
    </div>
    <NoticeBox v-if="reframed">
      Days that already have a forecast or prices keep the earlier time zone, currency and step. Prices and costs are
      not converted.
    </NoticeBox>
  </PanelCard>
  <BaseLoadForm />
</template>
