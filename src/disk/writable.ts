import fs from 'node:fs/promises'
import path from 'node:path'
import { fileFailure } from './causes'
import { removePatiently } from './patience'

/** By trying, since permissions do not show a full disk. */
export async function checkWritable(folder: string): Promise<void> {
  try {
    await fs.mkdir(folder, { recursive: true })
    await removePatiently(await fs.mkdtemp(path.join(folder, 'sunmill-')))
  } catch (error) {
    throw fileFailure(`write in ${folder}`, error)
  }
}
