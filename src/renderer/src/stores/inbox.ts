import { useIntervalFn } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, shallowReactive } from 'vue'
import type { Arrival, ArrivalKind, Inbox } from '../../../contract/inbox'
import { messageOf } from '../../../contract/outcome'
import { EMPTY_INBOX, restingOn, withArrival, withKnown } from '../../../workflow/inbox/sorting'
import type { Contents } from '../inbox/read'
import { receive } from '../inbox/receive'
import { forgetReplaced, restore, takeContents } from '../inbox/take'
import { withLocalDates } from '../lib/format'
import { useClock } from './clock'
import { loadDocument, saveDocument } from './documents'
import { useKeeper } from './keeper'
import { useSites } from './sites'
import { useToasts } from './toasts'

const LOOK_MS = 60_000

/** Every site's watched folder, and what has come through it. One thing is done at a time, in the order of arrival. */
export const useInbox = defineStore('inbox', () => {
  const [sites, toasts] = [useSites(), useToasts()]
  const inboxes = shallowReactive(new Map<string, Inbox>())
  /** By site. Missing where no folder is watched. */
  const folders = shallowReactive(new Map<string, { name?: string; fault?: string }>())
  let queue: Promise<unknown> = Promise.resolve()

  const of = (siteId = ''): Inbox => inboxes.get(siteId) ?? EMPTY_INBOX
  /** At the open site. A folder that cannot be read counts as one. */
  const waiting = computed(
    () =>
      of(sites.currentId).arrivals.filter(({ status }) => status === 'waiting').length +
      Number(!!folders.get(sites.currentId ?? '')?.fault),
  )

  const inTurn = (work: () => Promise<unknown>): Promise<unknown> =>
    (queue = queue.then(work).catch((error: unknown) => toasts.fail(withLocalDates(messageOf(error)))))

  async function save(siteId: string, inbox: Inbox): Promise<void> {
    const isTaken = (id: string): boolean => inbox.arrivals.some((each) => each.id === id && each.status === 'taken')
    const spent = of(siteId).arrivals.filter(({ id, status }) => status === 'taken' && !isTaken(id))
    inboxes.set(siteId, inbox)
    if (await saveDocument('inbox', siteId, inbox)) for (const { id } of spent) await forgetReplaced(siteId, id)
  }

  async function lookAt(siteId: string): Promise<void> {
    const stored = inboxes.get(siteId) ?? (await loadDocument('inbox', siteId))
    // One that cannot be read is never written over.
    if (stored === undefined) return
    inboxes.set(siteId, stored ?? EMPTY_INBOX)
    const outcome = await window.sunmill.listFolder(siteId)
    if (outcome.status !== 'done') return void ('message' in outcome && folders.set(siteId, { fault: outcome.message }))
    if (!outcome.value) return void folders.delete(siteId)
    const { name, files } = outcome.value
    folders.set(siteId, { name })
    const [seen, there] = [new Set(of(siteId).seen), new Set(files.map(({ id }) => id))]
    for (const file of files.filter(({ id }) => !seen.has(id))) {
      // A file means something else to a day that has started.
      useClock().tick()
      await useKeeper().catchUp()
      const arrival = await receive(siteId, of(siteId), file)
      const inbox = { ...of(siteId), seen: [...of(siteId).seen.filter((id) => there.has(id)), file.id] }
      if (arrival) await save(siteId, arrival === 'seen' ? inbox : withArrival(inbox, arrival))
    }
  }

  const look = (): Promise<unknown> =>
    inTurn(async () => {
      for (const { id } of sites.list) await lookAt(id)
    })

  async function watchFolder(siteId: string, wanted: boolean): Promise<void> {
    toasts.unwrap(await (wanted ? window.sunmill.chooseFolder(siteId) : window.sunmill.forgetFolder(siteId)))
    await look()
  }

  /** The planner has looked at a file. The next of its name goes the same way. */
  const accept = (
    siteId: string,
    arrival: Arrival,
    kind: ArrivalKind,
    contents: Contents,
    note: string,
  ): Promise<unknown> =>
    inTurn(async () => {
      const { id, name, doubts = [] } = arrival
      const dates = await takeContents(siteId, id, contents, { name, note })
      const taken: Arrival = { ...arrival, kind, status: 'taken', text: note, dates, at: new Date().toISOString() }
      await save(siteId, withArrival(withKnown(of(siteId), name, kind, doubts), taken))
    })

  function mark(siteId: string, id: string, status: Arrival['status']): Promise<void> {
    const arrivals = of(siteId).arrivals.map((each) => (each.id === id ? { ...each, status } : each))
    return save(siteId, { ...of(siteId), arrivals })
  }

  const dismiss = (siteId: string, { id }: Arrival): Promise<unknown> => inTurn(() => mark(siteId, id, 'dismissed'))

  const undo = (siteId: string, arrival: Arrival): Promise<unknown> =>
    inTurn(async () => {
      if (of(siteId).arrivals.find(({ id }) => id === arrival.id)?.status !== 'taken') return
      for (const each of [...restingOn(of(siteId), arrival.id), arrival]) {
        const stays = await restore(siteId, each)
        if (stays) toasts.fail(stays)
        await mark(siteId, each.id, 'undone')
      }
    })

  useIntervalFn(look, LOOK_MS)

  return { folders, waiting, of, look, watchFolder, accept, dismiss, undo }
})
