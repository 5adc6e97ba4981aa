<script setup lang="ts">
import { Download, Factory, Trash2, Upload } from 'lucide-vue-next'
import { computed, ref } from 'vue'
import { useRoute } from 'vue-router'
import type { Site } from '../../../../core/site/schema'
import { EXAMPLE_NAMES, EXAMPLES, exampleSite } from '../../../../examples'
import ConfirmDialog from '../../components/ConfirmDialog.vue'
import EmptyState from '../../components/EmptyState.vue'
import MenuButton, { type MenuItem } from '../../components/MenuButton.vue'
import PageFrame from '../../components/PageFrame.vue'
import ProblemNotice from '../../components/ProblemNotice.vue'
import { useSites } from '../../stores/sites'
import ZoneList from './controls/ZoneList.vue'
import { useDraft } from './draft'
import SetupDialog from './setup/SetupDialog.vue'
import { useSiteActions } from './site-actions'
import SiteEditor from './SiteEditor.vue'

const sites = useSites()
const draft = useDraft()
const { reading, add, addAndPlan, duplicate, importSite, exportSite } = useSiteActions()
const asking = ref<'new' | 'delete' | undefined>('new' in useRoute().query ? 'new' : undefined)

const starts = computed((): MenuItem[] => [
  { label: 'My own plant', run: () => (asking.value = 'new') },
  { label: 'Copy of this site', disabled: !sites.current, run: duplicate },
  ...EXAMPLE_NAMES.map((name) => ({
    label: `Example: ${EXAMPLES[name].title}`,
    run: () => add(exampleSite(name), name),
  })),
])

function create(site: Site, open: (site: Site) => Promise<void>): void {
  asking.value = undefined
  void open(site)
}

function importInstead(): void {
  asking.value = undefined
  void importSite()
}

function remove(): void {
  asking.value = undefined
  if (sites.currentId) void sites.remove(sites.currentId)
}
</script>

<template>
  <PageFrame title="Site" lead="What your plant can do, and what its power costs.">
    <template #actions>
      <MenuButton label="New site" :items="starts" />
      <button class="button" @click="importSite"><Upload aria-hidden="true" /> Import site</button>
      <template v-if="sites.current">
        <button class="button" @click="exportSite"><Download aria-hidden="true" /> Export site</button>
        <button class="button" @click="asking = 'delete'"><Trash2 aria-hidden="true" /> Delete site</button>
      </template>
    </template>
    <ProblemNotice class="lines" :problem="reading.problem" @retry="importSite" />
    <SiteEditor v-if="draft.ready" :key="sites.currentId" />
    <EmptyState
      v-else-if="!sites.current"
      title="No site yet"
      text="Describe your plant in four short steps, or start from an example under New site."
      :icon="Factory"
    >
      <button class="button primary" @click="asking = 'new'">Describe my plant</button>
    </EmptyState>
    <ZoneList />
    <SetupDialog
      v-if="asking === 'new'"
      @close="asking = undefined"
      @edit="create($event, add)"
      @plan="create($event, addAndPlan)"
      @import="importInstead"
    />
    <ConfirmDialog
      v-if="asking === 'delete'"
      :title="`Delete ${sites.current?.name}?`"
      action="Delete site and its days"
      @close="asking = undefined"
      @confirm="remove"
    >
      Its plans, recorded orders and history are deleted with it. This cannot be undone. To keep them, make a backup
      first.
    </ConfirmDialog>
  </PageFrame>
</template>

<style scoped>
.lines {
  white-space: pre-line;
}
</style>
