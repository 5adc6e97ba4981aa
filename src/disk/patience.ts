import fs from 'node:fs/promises'
import { errorCode } from './causes'

const HELD = ['EPERM', 'EACCES', 'EBUSY']

/** Windows's virus scanners hold a new file or folder for up to a minute. Elsewhere these errors rarely pass. */
const patienceMs = (): number => (process.platform === 'win32' ? 60_000 : 500)

/** Tries again, ever less often, while another program holds what `work` changes. */
async function retryWhileHeld(work: () => Promise<void>): Promise<void> {
  for (let waitedMs = 0, pauseMs = 10; ; waitedMs += pauseMs, pauseMs = Math.min(2 * pauseMs, 1000)) {
    try {
      return await work()
    } catch (error) {
      if (waitedMs >= patienceMs() || !HELD.includes(errorCode(error) ?? '')) throw error
      await new Promise((resolve) => setTimeout(resolve, pauseMs))
    }
  }
}

export const renamePatiently = (from: string, to: string): Promise<void> => retryWhileHeld(() => fs.rename(from, to))

/** A file or a whole folder. One that is not there is no failure. */
export const removePatiently = (place: string): Promise<void> =>
  retryWhileHeld(() => fs.rm(place, { recursive: true, force: true }))
