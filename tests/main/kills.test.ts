import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { LARGE, numbered } from './numbered'
import { buildProgram, openStore, tempFolder } from './support'

it('opens the last or the previous state whole after each of 200 kills', { timeout: 900_000 }, async () => {
  const saver = buildProgram('saver.ts')
  const delays = fc.sample(fc.noBias(fc.integer({ min: 0, max: 25 })), { seed: 1, numRuns: 200 })
  let killedInAWrite = 0

  async function killRepeatedly(delays: number[]) {
    const folder = tempFolder()
    let next = 0
    for (const delay of delays) {
      const child = spawn(process.execPath, [saver, folder, String(next)], {
        env: {},
        stdio: ['ignore', 'pipe', 'inherit'],
      })
      const closed = once(child, 'close')
      let printed = ''
      await Promise.race([
        once(
          child.stdout.on('data', (text) => (printed += text)),
          'data',
        ),
        closed,
      ])
      await setTimeout(delay)
      child.kill('SIGKILL')
      expect(await closed).toEqual([null, 'SIGKILL'])

      const files = () => fs.readdirSync(path.join(folder, 'settings')).sort()
      if (files().length > 2) killedInAWrite++
      const lastSaved = Number(printed.trim().split('\n').at(-1))
      const { store, damages } = await openStore(folder)
      const found = await store.load('settings', 'app')
      const number = Number(found?.siteId)
      expect([lastSaved, lastSaved + 1]).toContain(number)
      expect(found).toEqual(numbered(number, LARGE))
      expect(damages).toEqual([])
      expect(files()).toEqual(['app.json', 'app.json.bak'])
      next = number + 1
    }
  }

  await Promise.all([killRepeatedly(delays.slice(0, 100)), killRepeatedly(delays.slice(100))])
  expect(killedInAWrite).toBeGreaterThan(0)
})
