import { constants, existsSync } from 'node:fs'
import fs from 'node:fs/promises'
import path from 'node:path'
import type { NamedBytes } from '../contract/named-bytes'
import { InputError } from '../core/errors'
import { errorCode, fileFailure } from './causes'
import { writeWhole } from './write-whole'

/** The readers have tighter limits of their own. This one keeps a wrong pick, such as a video, out of memory. */
export const MOST_FILE_BYTES = 200_000_000

export async function readUserFile(file: string): Promise<NamedBytes> {
  const name = path.basename(file)
  try {
    const stats = await fs.stat(file)
    if (!stats.isFile()) throw new InputError(`"${name}" is not a file. Choose a file.`)
    if (stats.size > MOST_FILE_BYTES) {
      throw new InputError(`"${name}" is larger than ${MOST_FILE_BYTES / 1e6} MB. Choose a smaller file.`)
    }
    // A small Buffer shares its memory with others, and all of that would cross to the window.
    return { name, bytes: new Uint8Array(await fs.readFile(file)) }
  } catch (error) {
    if (errorCode(error) === 'ENOENT') throw new InputError(`There is no file "${file}". Check its name and folder.`)
    throw new InputError(fileFailure(`open "${name}"`, error).message)
  }
}

/** Only Windows stops a write over an open workbook. Everywhere, Excel and LibreOffice put a lock file beside it. */
function refuseIfOpen(file: string): void {
  const name = path.basename(file)
  const lock = [`~$${name}`, `.~lock.${name}#`].find((lockName) => existsSync(path.join(path.dirname(file), lockName)))
  if (!lock) return
  throw new InputError(
    `"${name}" is open in another program, so it was left as it is. Close it there, or choose another name. ` +
      `If it is not open, delete the hidden file "${lock}" beside it.`,
  )
}

/** The file is replaced whole or not at all. */
export async function writeUserFile(file: string, bytes: Uint8Array): Promise<void> {
  const folder = path.dirname(file)
  if (!existsSync(folder)) throw new InputError(`There is no folder "${folder}". Create it, or choose another place.`)
  try {
    if (existsSync(file)) {
      refuseIfOpen(file)
      // An atomic write replaces the file, and would get round its being read-only.
      await fs.access(file, constants.W_OK)
      // Excel leaves no lock file beside a CSV. Opening fails at once, where replacing would be tried for a minute.
      if (process.platform === 'win32') await (await fs.open(file, 'r+')).close()
    }
    await writeWhole(file, bytes)
  } catch (error) {
    throw fileFailure(`save "${path.basename(file)}"`, error)
  }
}
