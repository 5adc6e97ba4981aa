// Times the start of the app to a usable window, beside an Electron that shows one word.
import fs from 'node:fs'
import path from 'node:path'
import { root, Sunmill } from '../e2e/support/app'
import { startDisplay } from '../e2e/support/display'

const ROUNDS = 7

const CASES: Record<string, (sunmill: Sunmill) => void> = {
  'empty Electron': (sunmill) => {
    sunmill.file('package.json', '{ "productName": "Empty", "version": "1.0.0", "main": "main.js" }')
    sunmill.file('index.html', '<main><button>Word</button></main>')
    sunmill.file(
      'main.js',
      `const { app, BrowserWindow } = require('electron')
       app.setPath('userData', process.env.SUNMILL_DATA_DIR)
       app.whenReady().then(() => new BrowserWindow({ width: 1440, height: 900 }).loadFile(__dirname + '/index.html'))`,
    )
    sunmill.appFolder = sunmill.folder
  },
  'first start': () => {},
  'in the middle of a day': (sunmill) =>
    fs.cpSync(path.join(root, 'e2e/fixtures/format-1'), sunmill.dataFolder, { recursive: true }),
}

/** Until the frame after the screen's first button appears. Playwright's attaching is part of every case. */
async function secondsToUsable(prepare: (sunmill: Sunmill) => void): Promise<number> {
  const sunmill = new Sunmill()
  try {
    prepare(sunmill)
    const started = performance.now()
    await sunmill.launch()
    const page = await sunmill.app.firstWindow()
    await page.waitForFunction(() => document.querySelector('main button'))
    await page.evaluate('new Promise(requestAnimationFrame)')
    return (performance.now() - started) / 1000
  } finally {
    await sunmill.dispose()
  }
}

async function main(): Promise<void> {
  const stopDisplay = await startDisplay()
  const times = Object.keys(CASES).map((): number[] => [])
  for (let round = 0; round < ROUNDS; round++) {
    for (const [k, prepare] of Object.values(CASES).entries()) times[k].push(await secondsToUsable(prepare))
  }
  stopDisplay()
  const medians = times.map((seconds) => seconds.sort((a, b) => a - b)[(ROUNDS - 1) / 2])
  console.log(`Median of ${ROUNDS} starts`)
  for (const [k, name] of Object.keys(CASES).entries()) {
    console.log(`${name.padEnd(24)} ${medians[k].toFixed(2)} s   ${(medians[k] / medians[0]).toFixed(2)} ×`)
  }
}

void main()
