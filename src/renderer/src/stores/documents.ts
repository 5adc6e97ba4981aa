import type { DocumentKind, Documents } from '../../../contract/documents'
import { plain } from '../lib/plain'
import { useToasts } from './toasts'

/** Saves that are under way or have failed, by document. Until one is on disk, this is the document. */
const unsaved = new Map<string, unknown>()

/** `null` where there is none; `undefined`, with a message shown, where it cannot be read. */
export async function loadDocument<Kind extends DocumentKind>(
  kind: Kind,
  key: string,
): Promise<Documents[Kind] | null | undefined> {
  const pending = unsaved.get(`${kind}/${key}`) as Documents[Kind] | undefined
  return pending ?? useToasts().unwrap(await window.sunmill.load(kind, key))
}

/** A failure is shown with Retry, which saves the latest version. */
export async function saveDocument<Kind extends DocumentKind>(
  kind: Kind,
  key: string,
  value: Documents[Kind],
): Promise<boolean> {
  const name = `${kind}/${key}`
  const copy = plain(value)
  unsaved.set(name, copy)
  const retry = (): unknown => unsaved.has(name) && saveDocument(kind, key, unsaved.get(name) as Documents[Kind])
  const saved = useToasts().unwrap(await window.sunmill.save(kind, key, copy), retry) === null
  if (saved && unsaved.get(name) === copy) unsaved.delete(name)
  return saved
}

export async function removeDocument(kind: DocumentKind, key: string): Promise<boolean> {
  unsaved.delete(`${kind}/${key}`)
  return useToasts().unwrap(await window.sunmill.remove(kind, key)) === null
}

export const listDocuments = async (kind: DocumentKind, prefix = ''): Promise<string[]> =>
  useToasts().unwrap(await window.sunmill.list(kind, prefix)) ?? []
