import fs from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { buildSync } from 'esbuild'
import { onTestFinished } from 'vitest'
import { DocumentStore, type Damage } from '../../src/main/data/store'

export function tempFolder() {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'sunmill-'))
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }))
  return folder
}

export async function openStore(folder = path.join(tempFolder(), 'data'), takeCopy = true) {
  const damages: Damage[] = []
  const store = new DocumentStore(folder, async (damage) => (damages.push(damage), takeCopy))
  await store.open()
  return { store, folder, damages }
}

/** Every file under `folder`, with its text. */
export const contentsOf = (folder: string) =>
  Object.fromEntries(
    (fs.readdirSync(folder, { recursive: true }) as string[])
      .filter((name) => fs.statSync(path.join(folder, name)).isFile())
      .map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]),
  )

/** Builds a program of this folder, to run as a process of its own. */
export function buildProgram(name: string) {
  const outfile = path.join(tempFolder(), 'program.cjs')
  buildSync({ entryPoints: [path.join(__dirname, name)], outfile, bundle: true, platform: 'node' })
  return outfile
}
