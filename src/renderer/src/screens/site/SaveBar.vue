<script setup lang="ts">
import { Check, CircleAlert, PencilLine } from 'lucide-vue-next'
import { ref, shallowRef } from 'vue'
import { onBeforeRouteLeave } from 'vue-router'
import ConfirmDialog from '../../components/ConfirmDialog.vue'
import ModalDialog from '../../components/ModalDialog.vue'
import { useDraft } from './draft'
import { usePlace } from './place'

const draft = useDraft()
const place = usePlace()
const discarding = ref(false)
/** Set while the planner is asked what to do with the draft before another screen opens. */
const leave = shallowRef<(go: boolean) => void>()

async function save(): Promise<boolean> {
  if (await draft.save()) return true
  if (draft.problems.length) await place.showProblem(draft.problems[0].path)
  return false
}

function discard(): void {
  discarding.value = false
  draft.discard()
}

async function answer(choice: 'stay' | 'keep' | 'save'): Promise<void> {
  const go = leave.value
  leave.value = undefined
  go?.(choice === 'keep' || (choice === 'save' && (await save())))
}

// Else the planner might order on the old figures, believing that the new ones count.
onBeforeRouteLeave(() => !draft.dirty || new Promise<boolean>((go) => (leave.value = go)))
</script>

<template>
  <div class="bar row">
    <p class="row grow" role="status">
      <template v-if="!draft.dirty"
        ><Check class="muted" aria-hidden="true" /><span class="muted">The site is saved.</span></template
      >
      <template v-else-if="draft.marked.length">
        <CircleAlert class="error" aria-hidden="true" />
        {{ draft.marked.length === 1 ? '1 field needs' : `${draft.marked.length} fields need` }} correcting before the
        site can be saved. Your changes are kept as a draft.
      </template>
      <template v-else
        ><PencilLine aria-hidden="true" /> Your changes are kept as a draft. Plans use them once you save.</template
      >
    </p>
    <button v-if="draft.dirty" class="button" @click="discarding = true">Discard changes</button>
    <RouterLink v-else to="/forecast" class="button">Plan a day</RouterLink>
    <button class="button primary" :aria-disabled="!draft.dirty" @click="save">Save site</button>
  </div>
  <ConfirmDialog
    v-if="discarding"
    title="Discard your changes?"
    action="Discard"
    @close="discarding = false"
    @confirm="discard"
  >
    The site goes back to how it was last saved.
  </ConfirmDialog>
  <ModalDialog v-if="leave" title="Save your changes to the site?" @close="answer('stay')" @submit="answer('save')">
    <p>Plans use the site as it was last saved. A draft is kept until you come back to it.</p>
    <template #actions>
      <button type="button" class="button" @click="answer('keep')">Keep as a draft</button>
      <button class="button primary">Save</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.bar {
  position: sticky;
  bottom: 0;
  margin: 0 -20px -20px;
  padding: 9px 20px;
  border-top: 1px solid var(--line);
  background: var(--surface);
}
</style>
