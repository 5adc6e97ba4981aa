import fs from 'node:fs/promises'
import path from 'node:path'
import type { DocumentKind, Documents } from '../../contract/documents'
import { fileFailure } from '../../disk/causes'
import { removePatiently } from '../../disk/patience'
import * as files from './folder'
import { decode, encode, kindSchema } from './format'

export interface Damage {
  kind: DocumentKind
  key: string
  setAsideAs: string
  /** `null` when there is no good copy. */
  copySavedAt: Date | null
}

/** Tells the user, and answers whether to go on with the good copy. */
type DamageHandler = (damage: Damage) => Promise<boolean>

/** The planner's documents, a file each. Requests run one at a time, in the order in which they came. */
export class DocumentStore {
  private queue: Promise<unknown> = Promise.resolve()
  private waiting = 0
  /** The texts that could not be written, by file. They count as the documents until they can. */
  private readonly unsaved = new Map<string, string>()

  constructor(
    readonly folder: string,
    private readonly onDamage: DamageHandler,
  ) {}

  open(): Promise<void> {
    return this.enqueue('open its data', () => files.prepareFolder(this.folder))
  }

  load<Kind extends DocumentKind>(kind: Kind, key: string): Promise<Documents[Kind] | null> {
    return this.enqueue('read your work', async () => (await this.read(kind, key)) as Documents[Kind] | null)
  }

  save(kind: DocumentKind, key: string, value: unknown): Promise<void> {
    return this.enqueue('save your work', async () => {
      const text = encode(kind, value)
      const file = await this.clearedFile(kind, key)
      this.unsaved.set(file, text)
      await files.writeWithCopy(file, text)
      this.unsaved.delete(file)
    })
  }

  /** Whether a save has failed and has not been made good. */
  get hasUnsaved(): boolean {
    return this.unsaved.size > 0
  }

  /** Whether a request is still waiting or under way. */
  get isBusy(): boolean {
    return this.waiting > 0
  }

  saveUnsaved(): Promise<void> {
    return this.enqueue('save your work', async () => {
      for (const [file, text] of this.unsaved) {
        await files.writeWithCopy(file, text)
        this.unsaved.delete(file)
      }
    })
  }

  remove(kind: DocumentKind, key: string): Promise<void> {
    return this.enqueue('change your work', async () => this.erase(await this.clearedFile(kind, key)))
  }

  list(kind: DocumentKind, prefix: string): Promise<string[]> {
    return this.enqueue('read your work', async () => (await this.keys(kind)).filter((key) => key.startsWith(prefix)))
  }

  /** Every document, as of one moment. */
  loadAll(): Promise<files.StoredText[]> {
    return this.enqueue('read your work', async () => {
      const documents: files.StoredText[] = []
      for (const kind of kindSchema.options) {
        for (const key of await this.keys(kind)) {
          const value = await this.read(kind, key)
          if (value !== null) documents.push({ kind, key, text: encode(kind, value) })
        }
      }
      return documents
    })
  }

  /** Gives the folder in which the replaced documents are kept. */
  replaceAll(documents: files.StoredText[]): Promise<string> {
    return this.enqueue('restore your work', async () => {
      const old = await files.replaceFolder(this.folder, documents)
      this.unsaved.clear()
      return old
    })
  }

  /** Waits for all that has been asked so far. */
  async flush(): Promise<void> {
    await this.queue
  }

  private enqueue<Value>(attempt: string, work: () => Promise<Value>): Promise<Value> {
    this.waiting++
    const result = this.queue.then(work).catch((error: unknown) => {
      throw fileFailure(`${attempt} in ${this.folder}`, error)
    })
    this.queue = Promise.allSettled([result]).then(() => this.waiting--)
    return result
  }

  private async keys(kind: DocumentKind): Promise<string[]> {
    const unsaved = [...this.unsaved.keys()].filter((file) => path.basename(path.dirname(file)) === kind)
    const keys = [...(await files.keysIn(this.folder, kind)), ...unsaved.map((file) => path.basename(file, '.json'))]
    return [...new Set(keys)].sort()
  }

  private async read(kind: DocumentKind, key: string): Promise<unknown> {
    const file = files.fileOf(this.folder, kind, key)
    const text = this.unsaved.get(file) ?? (await files.readText(file))
    if (text === null) return null
    return (decode(kind, text, file) ?? (await this.recover(kind, key, file)))?.value ?? null
  }

  /** The damaged file stays in place until the user has answered, so a crash meanwhile only asks again. */
  private async recover(kind: DocumentKind, key: string, file: string): Promise<{ value: unknown } | null> {
    const copyFile = files.goodCopyOf(file)
    const copyText = (await files.readText(copyFile)) ?? ''
    const copy = decode(kind, copyText, copyFile)
    const setAsideAs = await this.setAside(kind, file)
    const copySavedAt = copy && (await fs.stat(copyFile)).mtime
    if ((await this.onDamage({ kind, key, setAsideAs, copySavedAt })) && copy) {
      await files.writeWithCopy(file, copyText)
      return copy
    }
    if (copyText) await this.setAside(kind, copyFile)
    await this.erase(file)
    return null
  }

  /** A document's file, once it is safe to replace: one of a newer version throws, and a damaged one is set aside. */
  private async clearedFile(kind: DocumentKind, key: string): Promise<string> {
    const file = files.fileOf(this.folder, kind, key)
    const old = await files.readText(file)
    if (old !== null && !decode(kind, old, file)) await this.setAside(kind, file)
    return file
  }

  private async setAside(kind: DocumentKind, file: string): Promise<string> {
    const target = path.join(this.folder, 'damaged', `${files.timeStamp()}-${kind}-${path.basename(file)}`)
    await fs.mkdir(path.dirname(target), { recursive: true })
    await fs.copyFile(file, target)
    return target
  }

  private async erase(file: string): Promise<void> {
    this.unsaved.delete(file)
    await removePatiently(files.goodCopyOf(file))
    await removePatiently(file)
  }
}
