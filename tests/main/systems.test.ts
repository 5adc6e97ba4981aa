import fs from 'node:fs'
import path from 'node:path'
import { afterEach, expect, it, vi } from 'vitest'
import { regionalFormat } from '../../src/main/regional-format'
import { numbered } from './numbered'
import { openStore, tempFolder } from './support'

afterEach(() => void vi.restoreAllMocks())

it.each([
  ['en-US@rg=dezzzz', '1.250,5'],
  ['en-US-u-rg-dezzzz', '1.250,5'],
  ['en_US@calendar=iso8601;rg=brzzzz', '1.250,5'],
  ['de-DE@rg=uszzzz', '1,250.5'],
  ['en-BR', '1.250,5'],
  ['en-US@posix', '1,250.5'],
  ['de', '1.250,5'],
])('the system locale %s writes %s', (tag, text) => {
  expect(new Intl.NumberFormat(regionalFormat(tag) ?? 'fr').format(1250.5)).toBe(text)
})

it.each(['C', ''])('the system locale "%s" has no format', (tag) => expect(regionalFormat(tag)).toBeUndefined())

/** As on Windows, with a scanner that holds `place` for so long. Pauses pass at once. Gives the time gone by. */
function holdOnWindows(place: string, heldMs: number) {
  const clock = { ms: 0 }
  const { rename } = fs.promises
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32')
  vi.spyOn(globalThis, 'setTimeout').mockImplementation((go, ms) => ((clock.ms += ms), setImmediate(go)))
  vi.spyOn(fs.promises, 'rename').mockImplementation((from, to) =>
    from === place && clock.ms < heldMs
      ? Promise.reject(Object.assign(new Error(), { code: 'EPERM' }))
      : rename(from, to),
  )
  return clock
}

it('restores a backup although a scanner holds the new folder for 55 seconds', async () => {
  const { store, folder } = await openStore()
  await store.save('settings', 'app', numbered(1))
  const documents = await store.loadAll()
  await store.save('settings', 'app', numbered(2))
  holdOnWindows(`${folder}.new`, 55_000)
  await store.replaceAll(documents)
  expect(await store.load('settings', 'app')).toEqual(numbered(1))
})

it('waits for a held folder at the start too, and gives up after a minute', async () => {
  const folder = path.join(tempFolder(), 'data')
  fs.mkdirSync(`${folder}.new`)
  const clock = holdOnWindows(`${folder}.new`, 90_000)
  await expect(openStore(folder)).rejects.toThrow('open in another program')
  expect(Math.floor(clock.ms / 1000)).toBe(60)
  await openStore(folder)
  expect(fs.readdirSync(path.dirname(folder))).toEqual(['data'])
})
