import { readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { app } from 'electron'
import { z } from 'zod'

const schema = z
  .object({
    bounds: z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() }),
    maximized: z.boolean(),
    openFolder: z.string(),
    saveFolder: z.string(),
  })
  .partial()

type Remembered = z.infer<typeof schema>

const file = (): string => path.join(app.getPath('userData'), 'window.json')

/** Conveniences of this computer. They are in no backup, and losing them is not worth a message. */
export const remembered = {
  get(): Remembered {
    try {
      return schema.parse(JSON.parse(readFileSync(file(), 'utf8')))
    } catch {
      return {}
    }
  },
  set(change: Remembered): void {
    try {
      writeFileSync(file(), JSON.stringify({ ...this.get(), ...change }))
    } catch (error) {
      console.error(error)
    }
  },
}
