import { createHash } from 'node:crypto'
import fs from 'node:fs/promises'
import path from 'node:path'
import type { FolderFile } from '../contract/inbox'
import { errorCode } from './causes'

/** A file that changed less long ago may still be on its way. */
export const QUIET_MS = 2000

/** Hidden files, lock files, and downloads that are not finished. */
const PASSED_OVER = /^[.~]|\.(tmp|temp|part|partial|filepart|crdownload|download|lnk|ini|db)$/i

export const hashOf = (data: string | Uint8Array): string =>
  createHash('sha256').update(data).digest('hex').slice(0, 24)

/** Nothing for a link, which could lead out of the folder, or for a file that has gone meanwhile. */
export async function describeFile(folder: string, name: string): Promise<FolderFile | undefined> {
  try {
    const stats = await fs.lstat(path.join(folder, name))
    // A copy keeps the time of its original, but not its time of change.
    const writtenMs = Math.max(stats.mtimeMs, stats.ctimeMs)
    return stats.isFile() ? { id: hashOf([name, stats.size, stats.mtimeMs].join()), name, writtenMs } : undefined
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined
    throw error
  }
}

/** The files of a folder and of the folders directly in it, oldest first. */
export async function listFiles(folder: string, sub = ''): Promise<FolderFile[]> {
  const entries = await fs.readdir(path.join(folder, sub), { withFileTypes: true })
  const found = entries
    .filter(({ name }) => !PASSED_OVER.test(name))
    .map(async (entry): Promise<FolderFile[]> => {
      if (entry.isDirectory()) return sub ? [] : listFiles(folder, entry.name)
      const file = await describeFile(folder, sub ? `${sub}/${entry.name}` : entry.name)
      return file ? [file] : []
    })
  return (await Promise.all(found)).flat().sort((a, b) => a.writtenMs - b.writtenMs)
}
