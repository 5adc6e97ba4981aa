<script setup lang="ts">
import { FolderOpen, Inbox } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import EmptyState from '../../components/EmptyState.vue'
import NoticeBox from '../../components/NoticeBox.vue'
import PageFrame from '../../components/PageFrame.vue'
import PanelCard from '../../components/PanelCard.vue'
import { useInbox } from '../../stores/inbox'
import { useSites } from '../../stores/sites'
import ArrivalRow from './ArrivalRow.vue'

const NAMING =
  'Each file needs “forecast”, “prices”, “meter” or “deliveries” in its name or its subfolder’s. Of any other, Sunmill asks once.'
const PAGE = 20

const [sites, inbox] = [useSites(), useInbox()]
const siteId = computed(() => sites.currentId ?? '')
const folder = computed(() => inbox.folders.get(siteId.value))
const arrivals = computed(() => inbox.of(siteId.value).arrivals)
const waiting = computed(() => arrivals.value.filter(({ status }) => status === 'waiting'))
const done = computed(() => arrivals.value.filter(({ status }) => status !== 'waiting'))
const shown = ref(PAGE)
const lead = computed(() =>
  folder.value?.name ? `Files that arrive in the folder “${folder.value.name}”.` : 'Files that come in by themselves.',
)
</script>

<template>
  <PageFrame v-if="sites.current" title="Inbox" :lead>
    <template v-if="folder || arrivals.length" #actions>
      <button v-if="folder" class="button quiet" @click="inbox.watchFolder(siteId, false)">Stop watching</button>
      <button class="button" @click="inbox.watchFolder(siteId, true)">
        <FolderOpen aria-hidden="true" /> {{ folder ? 'Choose another folder…' : 'Choose a folder…' }}
      </button>
    </template>
    <NoticeBox v-if="folder?.fault" tone="warning">{{ folder.fault }}</NoticeBox>
    <PanelCard v-if="waiting.length" title="Waiting for you" hint="These have changed nothing.">
      <ul class="plain-list">
        <ArrivalRow v-for="arrival in waiting" :key="arrival.id" :site-id :site="sites.current" :arrival />
      </ul>
    </PanelCard>
    <PanelCard v-if="done.length" title="Dealt with">
      <ul class="plain-list">
        <ArrivalRow v-for="arrival in done.slice(0, shown)" :key="arrival.id" :site-id :site="sites.current" :arrival />
      </ul>
      <p v-if="done.length > shown">
        <button class="button small" @click="shown += 5 * PAGE">Show earlier files</button>
      </p>
    </PanelCard>
    <EmptyState v-if="folder?.name && !arrivals.length" :icon="Inbox" title="Nothing has come yet" :text="NAMING" />
    <EmptyState
      v-else-if="!folder && !arrivals.length"
      :icon="Inbox"
      title="Let files come in by themselves"
      :text="`Sunmill can watch a folder for this site, and take in solar forecasts, prices, solar meter logs and deliveries as they arrive. ${NAMING}`"
    >
      <button class="button primary" data-start @click="inbox.watchFolder(siteId, true)">Choose a folder…</button>
    </EmptyState>
  </PageFrame>
</template>
