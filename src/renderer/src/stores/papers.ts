import { defineStore } from 'pinia'
import { shallowReactive } from 'vue'
import type { BookLine, Meter } from '../../../contract/week-documents'
import type { Papers } from '../../../workflow/week/papers'
import { plain } from '../lib/plain'
import { loadDocument, removeDocument, saveDocument } from './documents'

/** Each site's book of deliveries and its meter's base load. */
export const usePapers = defineStore('papers', () => {
  const books = shallowReactive(new Map<string, BookLine[]>())
  const meters = shallowReactive(new Map<string, Meter | undefined>())

  const of = (siteId: string): Papers => ({ deliveries: books.get(siteId), meter: meters.get(siteId) })

  /** One that cannot be read stays out, with a message shown, and is never written over. */
  async function load(siteId: string): Promise<void> {
    const [book, meter] = await Promise.all([
      books.has(siteId) ? undefined : loadDocument('deliveries', siteId),
      meters.has(siteId) ? undefined : loadDocument('meter', siteId),
    ])
    if (book !== undefined && !books.has(siteId)) books.set(siteId, book?.lines ?? [])
    if (meter !== undefined && !meters.has(siteId)) meters.set(siteId, meter ?? undefined)
  }

  async function changeBook(siteId: string, edit: (lines: BookLine[]) => BookLine[]): Promise<boolean> {
    if (!books.has(siteId)) await load(siteId)
    const before = books.get(siteId)
    if (!before) return false
    const lines = plain(edit(before))
    books.set(siteId, lines)
    return saveDocument('deliveries', siteId, { lines })
  }

  /** Adds a file's days to those that are known. With none, the site's own base load holds again. */
  async function changeMeter(siteId: string, file?: Meter): Promise<boolean> {
    await load(siteId)
    if (!meters.has(siteId)) return false
    const meter = file && plain({ ...file, days: { ...meters.get(siteId)?.days, ...file.days } })
    meters.set(siteId, meter)
    return meter ? saveDocument('meter', siteId, meter) : removeDocument('meter', siteId)
  }

  return { of, load, changeBook, changeMeter }
})
