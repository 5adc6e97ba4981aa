import { randomInt } from 'node:crypto'
import fs from 'node:fs/promises'
import { removePatiently, renamePatiently } from './patience'

/** What a write leaves behind when its process is killed. */
export const UNFINISHED = /\.\d+\.tmp$/

/**
 * Replaces a file whole or not at all. write-file-atomic will not do: it overlooks a short write, so on a nearly
 * full disk it puts half a file in place of the good one and reports success.
 */
export async function writeWhole(file: string, content: string | Uint8Array, { flush = true } = {}): Promise<void> {
  const target = await fs.realpath(file).catch(() => file)
  const old = await fs.stat(target).catch(() => null)
  // A device or a pipe can be written to, but must never be replaced.
  if (old && !old.isFile()) return fs.writeFile(target, content)
  const draft = `${target}.${randomInt(2 ** 32)}.tmp`
  const handle = await fs.open(draft, 'wx', old?.mode)
  try {
    try {
      // Opening takes the umask off, which would shut colleagues out of a shared file. Not every disk has modes.
      if (old) await handle.chmod(old.mode).catch(() => null)
      await handle.writeFile(content)
      if (flush) await handle.sync()
    } finally {
      await handle.close()
    }
    await renamePatiently(draft, target)
  } catch (error) {
    await removePatiently(draft)
    throw error
  }
}
