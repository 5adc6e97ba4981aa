import { existsSync } from 'node:fs'
import fs from 'node:fs/promises'
import path from 'node:path'
import type { DocumentKind } from '../../contract/documents'
import { errorCode } from '../../disk/causes'
import { removePatiently, renamePatiently } from '../../disk/patience'
import { UNFINISHED, writeWhole } from '../../disk/write-whole'
import { FORMAT, keySchema, kindSchema, parseVersioned } from './format'

export interface StoredText {
  kind: DocumentKind
  key: string
  text: string
}

export const fileOf = (folder: string, kind: DocumentKind, key: string): string =>
  path.join(folder, kindSchema.parse(kind), `${keySchema.parse(key)}.json`)
export const goodCopyOf = (file: string): string => `${file}.bak`
export const timeStamp = (): string => new Date().toISOString().replace(/[:.]/g, '-')

const orIfMissing =
  <Value>(value: Value) =>
  (error: unknown): Value => {
    if (errorCode(error) === 'ENOENT') return value
    throw error
  }

export const readText = (file: string): Promise<string | null> => fs.readFile(file, 'utf8').catch(orIfMissing(null))

const namesIn = (folder: string, kind: DocumentKind): Promise<string[]> =>
  fs.readdir(path.join(folder, kind)).catch(orIfMissing([]))

export async function keysIn(folder: string, kind: DocumentKind): Promise<string[]> {
  const names = (await namesIn(folder, kind)).filter((name) => name.endsWith('.json'))
  const keys = names.map((name) => path.basename(name, '.json'))
  return keys.filter((key) => keySchema.safeParse(key).success)
}

/** The copy is written second, so one of the two is always whole. */
export async function writeWithCopy(file: string, text: string): Promise<void> {
  await fs.mkdir(path.dirname(file), { recursive: true })
  await writeWhole(file, text)
  // The work is saved by now. Without room for a new copy, the previous one stays.
  await writeWhole(goodCopyOf(file), text, { flush: false }).catch(console.error)
}

/** Refuses a folder of a newer version before anything in it changes, then tidies up after a crash. */
export async function prepareFolder(folder: string): Promise<void> {
  if (!existsSync(folder) && existsSync(`${folder}.new`)) await renamePatiently(`${folder}.new`, folder)
  const marker = path.join(folder, 'format.json')
  const found = parseVersioned((await readText(marker)) ?? '', `The data in ${folder}`)
  if (found?.format !== FORMAT) {
    await fs.mkdir(folder, { recursive: true })
    await writeWhole(marker, JSON.stringify({ format: FORMAT }))
  }
  for (const kind of kindSchema.options) {
    const unfinished = (await namesIn(folder, kind)).filter((name) => UNFINISHED.test(name))
    for (const name of unfinished) await removePatiently(path.join(folder, kind, name))
  }
}

/** Builds the new folder whole, then swaps it in, or else changes nothing. Gives the place where the old one is kept. */
export async function replaceFolder(folder: string, documents: StoredText[]): Promise<string> {
  const fresh = `${folder}.new`
  const old = `${folder}-before-restore-${timeStamp()}`
  try {
    await removePatiently(fresh)
    await prepareFolder(fresh)
    for (const { kind, key, text } of documents) await writeWithCopy(fileOf(fresh, kind, key), text)
    await fs.mkdir(folder, { recursive: true })
    await renamePatiently(folder, old)
    await renamePatiently(fresh, folder)
  } catch (error) {
    if (existsSync(old)) await renamePatiently(old, folder)
    await removePatiently(fresh)
    throw error
  }
  return old
}
