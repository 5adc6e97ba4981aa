<script setup lang="ts">
import { CircleAlert } from 'lucide-vue-next'
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import type { Component } from 'vue'
import type { SiteFault } from '../../../../core/site/fault'
import NoticeBox from '../../components/NoticeBox.vue'
import { useDraft } from './draft'
import { sectionOf, usePlace, type Section } from './place'
import SaveBar from './SaveBar.vue'
import BuyingSection from './sections/BuyingSection.vue'
import CalendarSection from './sections/CalendarSection.vue'
import DeliveriesSection from './sections/DeliveriesSection.vue'
import EnergySection from './sections/EnergySection.vue'
import GeneralSection from './sections/GeneralSection.vue'
import GridSection from './sections/GridSection.vue'
import MachinesSection from './sections/MachinesSection.vue'
import ProductsSection from './sections/ProductsSection.vue'

const FORMS: Record<Section, Component> = {
  General: GeneralSection,
  Products: ProductsSection,
  Machines: MachinesSection,
  Calendar: CalendarSection,
  Deliveries: DeliveriesSection,
  'Solar and battery': EnergySection,
  'Buying power': BuyingSection,
  Grid: GridSection,
}
const draft = useDraft()
const place = usePlace()
const within = (section: Section, all: SiteFault[]): SiteFault[] =>
  all.filter(({ path }) => sectionOf(path) === section)
/** Tabs make their ids from their values, and an id has no spaces. */
const idOf = (section: Section): number => Object.keys(FORMS).indexOf(section)
</script>

<template>
  <TabsRoot
    class="stack editor"
    :model-value="idOf(place.section)"
    @update:model-value="(k) => (place.section = Object.keys(FORMS)[Number(k)] as Section)"
  >
    <TabsList class="tabs" aria-label="Parts of the site">
      <TabsTrigger v-for="(_, section) in FORMS" :key="section" :value="idOf(section)">
        {{ section }}
        <CircleAlert v-if="within(section, draft.marked).length" class="error" role="img" aria-label="has a problem" />
      </TabsTrigger>
    </TabsList>
    <TabsContent :key="place.section" :value="idOf(place.section)" class="stack" tabindex="-1">
      <component :is="FORMS[place.section]" />
      <NoticeBox v-for="{ message } in within(place.section, draft.advice)" :key="message" tone="warning">{{
        message
      }}</NoticeBox>
    </TabsContent>
  </TabsRoot>
  <SaveBar />
</template>

<style scoped>
.editor {
  flex: 1;
}

.tabs {
  display: flex;
  flex-wrap: wrap;
  border-bottom: 1px solid var(--line);
}

.tabs :deep(button) {
  display: flex;
  align-items: center;
  gap: 6px;
  margin-bottom: -1px;
  padding: 7px 14px;
  border: 0;
  border-bottom: 2px solid transparent;
  background: none;
  color: var(--muted);
  font: inherit;
  font-weight: 560;
  cursor: pointer;
}

.tabs :deep(button:hover) {
  color: var(--text);
}

.tabs :deep(button[aria-selected='true']) {
  border-color: var(--accent);
  color: var(--accent);
}

.editor :deep(.site-fields) {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(250px, 1fr));
  align-items: start;
  gap: 12px 24px;
}

.editor :deep(.site-fields.three) {
  grid-template-columns: repeat(3, minmax(0, 1fr));
}

/* Keeps the focused field clear of the save bar. */
.editor :deep(:is(input, select, button)) {
  scroll-margin-bottom: 120px;
}
</style>
