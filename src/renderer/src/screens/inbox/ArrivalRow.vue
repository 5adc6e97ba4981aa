<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { ARRIVAL_KINDS, type Arrival } from '../../../../contract/inbox'
import type { NamedBytes } from '../../../../contract/named-bytes'
import type { Site } from '../../../../core/site/schema'
import { restingOn } from '../../../../workflow/inbox/sorting'
import ConfirmDialog from '../../components/ConfirmDialog.vue'
import { formatCount, formatDate, formatMoment, withLocalDates } from '../../lib/format'
import { useInbox } from '../../stores/inbox'
import { useToasts } from '../../stores/toasts'
import { KIND_NAMES } from './kind-names'
import ReviewDialog from './ReviewDialog.vue'

const STATES = { waiting: '', taken: 'Taken in', undone: 'Undone', dismissed: 'Left out' }

const props = defineProps<{ siteId: string; site: Site; arrival: Arrival }>()
const [inbox, toasts] = [useInbox(), useToasts()]
const kind = ref(props.arrival.kind)
const file = shallowRef<NamedBytes>()
/** How many later imports an undo would take with it. */
const later = ref(0)

const facts = computed(() => {
  const { kind, dates, at } = props.arrival
  const span = [...new Set([...dates.slice(0, 1), ...dates.slice(-1)])].map((date) => formatDate(date)).join(' to ')
  return [formatMoment(at, props.site.timeZone), kind && KIND_NAMES[kind] + (span && ` for ${span}`)].filter(Boolean)
})

async function review(): Promise<void> {
  const read = toasts.unwrap(await window.sunmill.readArrival(props.siteId, props.arrival.id))
  if (read === null) toasts.fail(`${props.arrival.name} has changed or is gone. Put it into the folder again.`)
  file.value = read ?? undefined
}

function undo(): void {
  later.value = later.value ? 0 : restingOn(inbox.of(props.siteId), props.arrival.id).length
  if (!later.value) void inbox.undo(props.siteId, props.arrival)
}
</script>

<template>
  <li class="row" :aria-label="arrival.name">
    <div class="grow text">
      <p>
        <strong>{{ arrival.name }}</strong> <span class="muted small">{{ facts.join(' · ') }}</span>
      </p>
      <p :class="{ 'muted small': arrival.status !== 'waiting' }">{{ withLocalDates(arrival.text) }}</p>
    </div>
    <template v-if="arrival.status === 'waiting'">
      <select v-model="kind" aria-label="What it holds">
        <option :value="undefined" disabled>What does it hold?</option>
        <option v-for="each in ARRIVAL_KINDS" :key="each" :value="each">{{ KIND_NAMES[each] }}</option>
      </select>
      <button class="button" :disabled="!kind" @click="review">Review…</button>
      <button class="button quiet" @click="inbox.dismiss(siteId, arrival)">Leave it out</button>
    </template>
    <template v-else>
      <span class="badge" :class="{ 'tone-good': arrival.status === 'taken' }">{{ STATES[arrival.status] }}</span>
      <button v-if="arrival.status === 'taken'" class="button small" @click="undo">Undo</button>
      <button v-else-if="kind" class="button small" @click="review">Review…</button>
    </template>
    <ReviewDialog v-if="file && kind" :site-id :site :arrival :kind :file @close="file = undefined" />
    <ConfirmDialog v-if="later" title="Undo this import?" action="Undo" @close="later = 0" @confirm="undo">
      It is undone together with {{ formatCount(later, 'later import') }} for the same days.
    </ConfirmDialog>
  </li>
</template>

<style scoped>
li {
  padding: 8px 0;
  border-top: 1px solid var(--line);
}

.text {
  overflow-wrap: anywhere;
}

.text ~ * {
  flex: none;
}

.text span {
  margin-left: 8px;
}

select {
  width: 170px;
}
</style>
