import fs from 'node:fs/promises'
import path from 'node:path'
import { watch, type FSWatcher } from 'chokidar'
import { z } from 'zod'
import type { ArrivedFile, FolderFile, FolderListing } from '../contract/inbox'
import { InputError } from '../core/errors'
import { errorCode, fileFailure } from '../disk/causes'
import { describeFile, hashOf, listFiles, QUIET_MS } from '../disk/folder-files'
import { readUserFile } from '../disk/user-files'
import { writeWhole } from '../disk/write-whole'

const DAY_MS = 86_400_000

/** Files from before `sinceMs` were there long before the folder was chosen, and are left alone. */
const linksSchema = z.array(z.object({ siteId: z.string(), folder: z.string(), sinceMs: z.number() }))
type Link = z.infer<typeof linksSchema>[number]

/** Each site's watched folder. Its path stays here: the window knows files by name and id. Nothing is written to it. */
export class Folders {
  private readonly watchers = new Map<string, FSWatcher>()
  private readonly listed = new Map<string, FolderFile[]>()
  private timer?: NodeJS.Timeout

  /** `file` holds the paths. They belong to this computer, so they are in no backup. */
  constructor(
    private readonly file: string,
    private readonly onChange: () => void,
  ) {}

  /** With no `folder`, the site has none any more. */
  async choose(siteId: string, folder?: string): Promise<void> {
    const others = (await this.links()).filter((link) => link.siteId !== siteId)
    const chosen = folder ? [{ siteId, folder, sinceMs: Date.now() - DAY_MS }] : []
    await writeWhole(this.file, JSON.stringify([...others, ...chosen]))
    await this.unwatch(siteId)
  }

  async list(siteId: string): Promise<FolderListing | null> {
    const link = await this.linkOf(siteId)
    if (!link) return null
    const name = path.basename(link.folder) || link.folder
    const all = await listFiles(link.folder).catch(async (error: unknown) => {
      await this.unwatch(siteId)
      if (errorCode(error) !== 'ENOENT') throw fileFailure(`read the folder "${name}"`, error)
      throw new InputError(`The folder "${name}" is not there. Connect its drive, or choose another folder.`)
    })
    this.watch(link)
    const isQuiet = ({ writtenMs }: FolderFile): boolean => Math.abs(Date.now() - writtenMs) >= QUIET_MS
    if (!all.every(isQuiet)) this.tellSoon()
    const files = all.filter((file) => file.writtenMs >= link.sinceMs && isQuiet(file))
    this.listed.set(siteId, files)
    return { name, files }
  }

  /** `null` if the file has changed or gone since it was listed. */
  async read(siteId: string, id: string): Promise<ArrivedFile | null> {
    const link = await this.linkOf(siteId)
    const name = this.listed.get(siteId)?.find((file) => file.id === id)?.name
    if (!link || !name) return null
    const isSame = async (): Promise<boolean> => (await describeFile(link.folder, name))?.id === id
    const file = (await isSame()) && (await readUserFile(path.join(link.folder, name)))
    return file && (await isSame()) ? { ...file, hash: hashOf(file.bytes) } : null
  }

  private async links(): Promise<Link[]> {
    try {
      return linksSchema.parse(JSON.parse(await fs.readFile(this.file, 'utf8')))
    } catch (error) {
      // The inbox then shows that no folder is watched, and the planner chooses it again.
      if (errorCode(error) !== 'ENOENT') console.error(error)
      return []
    }
  }

  private async linkOf(siteId: string): Promise<Link | undefined> {
    return (await this.links()).find((link) => link.siteId === siteId)
  }

  /** Network drives may send no events, so the window also asks every minute. */
  private watch({ siteId, folder }: Link): void {
    if (this.watchers.has(siteId)) return
    const watcher = watch(folder, { depth: 1, ignoreInitial: true, followSymlinks: false })
    this.watchers.set(
      siteId,
      watcher
        .on('all', () => this.tellSoon())
        .on('ready', () => this.tellSoon())
        .on('error', console.error),
    )
  }

  private async unwatch(siteId: string): Promise<void> {
    const watcher = this.watchers.get(siteId)
    this.watchers.delete(siteId)
    await watcher?.close()
  }

  private tellSoon(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined
      this.onChange()
    }, QUIET_MS + 100)
  }
}
