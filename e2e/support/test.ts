import { test as base, expect } from '@playwright/test'
import { Sunmill } from './app'
import { startDisplay } from './display'

export { expect, type Sunmill }

interface Fixtures {
  /** Not yet started, for a test that must first prepare its data folder or environment. */
  unstarted: Sunmill
  sunmill: Sunmill
}

export const test = base.extend<Fixtures, { display: void }>({
  display: [
    async ({}, use) => {
      const stop = await startDisplay()
      await use()
      stop()
    },
    { scope: 'worker', auto: true },
  ],
  unstarted: async ({}, use, info) => {
    const sunmill = new Sunmill()
    await use(sunmill)
    if (info.status !== info.expectedStatus) {
      await sunmill.page?.screenshot({ path: info.outputPath('failure.png'), timeout: 10_000 }).catch(console.error)
    }
    await sunmill.dispose()
    expect(sunmill.faults).toEqual([])
  },
  sunmill: async ({ unstarted }, use) => {
    await unstarted.start()
    await use(unstarted)
  },
})
