// Needs both packages and a process with no network: run it through `npm run test:install`.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { networkInterfaces } from 'node:os'
import path from 'node:path'
import { extractFile, listPackage } from '@electron/asar'
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses'
import ExcelJS from 'exceljs'
import { root } from '../support/app'
import { button, chooseFromMenu, expectStep, exportOrder, goTo, planDay, skipTo, tryExample } from '../support/day'
import { textOfPdf } from '../support/pdf'
import { expect, test } from '../support/test'
import { whileOpen } from './plain-start'

const RELEASE = path.join(root, 'release/linux-unpacked')
const INSPECTABLE = path.join(root, '.cache/inspectable/linux-unpacked')
const [OFF, ON] = ['0', '1'].map((digit) => digit.charCodeAt(0))
const archiveIn = (folder: string) => path.join(folder, 'resources/app.asar')

test('the release has its fuses, and the tested package differs in one', async () => {
  const [release, tested] = await Promise.all(
    [RELEASE, INSPECTABLE].map((folder) => getCurrentFuseWire(path.join(folder, 'sunmill'))),
  )
  expect(release).toMatchObject({
    [FuseV1Options.RunAsNode]: OFF,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: OFF,
    [FuseV1Options.EnableNodeCliInspectArguments]: OFF,
    [FuseV1Options.OnlyLoadAppFromAsar]: ON,
  })
  expect(tested).toEqual({ ...release, [FuseV1Options.EnableNodeCliInspectArguments]: ON })
  expect(fs.readFileSync(archiveIn(INSPECTABLE)).equals(fs.readFileSync(archiveIn(RELEASE)))).toBe(true)
})

test('the package holds only what the app needs', () => {
  expect(fs.readdirSync(path.join(RELEASE, 'resources'))).toEqual(['app.asar'])
  const files = listPackage(archiveIn(RELEASE), { isPack: false }).filter((name) => /\.|LICENSE/.test(name))
  expect(files.filter((name) => !/^\/out\/.*\.(js|css|html|woff2|png|md)$/.test(name)).sort()).toEqual([
    '/LICENSE',
    '/node_modules/highs/LICENSE',
    '/node_modules/highs/build/highs.js',
    '/node_modules/highs/build/highs.wasm',
    '/node_modules/highs/package.json',
    '/package.json',
  ])
})

test('the package carries the licences of its libraries and its font', () => {
  const text = (name: string) => extractFile(archiveIn(RELEASE), `out/${name}`).toString()
  expect(text('main/LICENSES.md')).toContain('exceljs')
  expect(text('renderer/LICENSES.md')).toContain('chart.js')
  expect(text('renderer/LICENSE-Inter.md')).toContain('SIL Open Font License')
})

test('the release itself opens, with its page in the sandbox, and is not turned into Node', async ({
  unstarted: sunmill,
}) => {
  const hook = sunmill.file('hook.cjs', 'require("node:fs").writeFileSync(__filename + ".ran", "")')
  const env = { ...process.env, ...sunmill.env, ELECTRON_RUN_AS_NODE: '1', NODE_OPTIONS: `--require ${hook}` }
  // Chromium refuses to start as root with its sandbox on.
  const asUser = ['--map-user=1000', '--map-group=1000', path.join(RELEASE, 'sunmill'), '--disable-gpu', '--inspect=0']
  await whileOpen(sunmill, 'unshare', asUser, { env }, (session, log) => {
    const pages = execFileSync('pgrep', ['-s', String(session), '-f', 'type=renderer'], { encoding: 'utf8' })
    const filters = (pid: string | number) =>
      Number(/Seccomp_filters:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))![1])
    for (const pid of pages.trim().split('\n')) expect(filters(pid)).toBeGreaterThan(filters(session))
    expect(log).not.toContain('Debugger listening')
    expect(fs.existsSync(`${hook}.ran`)).toBe(false)
  })
})

test('a copy outside the checkout goes through the four steps with no network', async ({ unstarted: sunmill }) => {
  expect(Object.keys(networkInterfaces())).toEqual(['lo'])
  fs.cpSync(INSPECTABLE, path.join(sunmill.folder, 'app'), { recursive: true })
  sunmill.packaged = path.join(sunmill.folder, 'app/sunmill')
  const page = await sunmill.start()
  expect(await sunmill.app.evaluate(() => electron.app.isPackaged)).toBe(true)

  await tryExample(page)
  await planDay(page, 'Hedge against clouds')
  const workbook = await new ExcelJS.Workbook().xlsx.readFile(await exportOrder(sunmill))
  expect(workbook.worksheets[0].rowCount).toBeGreaterThan(24)
  await chooseFromMenu(page, 'Other exports', 'Shift sheet as PDF')
  expect(await textOfPdf(await sunmill.saved())).toContain('Mill 1')

  await goTo(page, 'Intraday')
  await expectStep(page, '00:00')
  await button(page, 'Accept').click()
  await expectStep(page, '01:00')
  await expectStep(await sunmill.restart(), '01:00')
  await skipTo(sunmill.page, '24:00')
  await sunmill.screenshot('packaged')
})
