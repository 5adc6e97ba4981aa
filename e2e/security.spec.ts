import { once } from 'node:events'
import fs from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import path from 'node:path'
import { root } from './support/app'
import { textOfPdf } from './support/pdf'
import { expect, test } from './support/test'

test('the page has the bridge and nothing else', async ({ sunmill }) => {
  const { page, app } = sunmill

  await test.step('sandbox and isolation', async () => {
    const preferences = await app.evaluate(() =>
      Reflect.get(electron.BrowserWindow.getAllWindows()[0].webContents, 'getLastWebPreferences').call(
        electron.BrowserWindow.getAllWindows()[0].webContents,
      ),
    )
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
      webviewTag: false,
    })
    expect(
      await page.evaluate(() => ['require', 'process', 'Buffer', 'ipcRenderer'].filter((name) => name in window)),
    ).toEqual([])
    expect(await page.evaluate(() => Object.keys(Reflect.get(window, 'sunmill')).join(' '))).toBe(
      'info runJob cancelJob load save remove list openFile saveFile savePdf copyText chooseFolder forgetFolder listFolder readArrival notify onMenu',
    )
  })

  await test.step('no inline script', async () => {
    await page.evaluate(() =>
      document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' })),
    )
    await expect.poll(() => sunmill.faults.join()).toContain("default-src 'self'")
    expect(await page.evaluate(() => 'ran' in window)).toBe(false)
    sunmill.faults.length = 0
  })

  await test.step('no file outside the bundle', async () => {
    const status = (url: string) => page.evaluate((url) => fetch(url).then(({ status }) => status), url)
    expect(page.url()).toMatch(/^sunmill:\/\/app\/index.html/)
    expect(await status('/index.html')).toBe(200)
    expect(fs.existsSync(path.join(root, 'out/main/index.js'))).toBe(true)
    for (const url of ['/../main/index.js', '/..%2fmain/index.js', '/%2e%2e%5cmain%5cindex.js', '/%', '/']) {
      expect(await status(url), url).toBe(404)
    }
  })

  await test.step('no permission', async () => {
    expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied')
    expect(await page.evaluate(() => navigator.clipboard.readText().catch(({ name }) => name))).toBe('NotAllowedError')
    const states = await page.evaluate(() =>
      Promise.all(
        ['geolocation', 'camera', 'microphone'].map(
          async (name) => (await navigator.permissions.query({ name } as never)).state,
        ),
      ),
    )
    expect(states).toEqual(['denied', 'denied', 'denied'])
  })

  await test.step('no download', async () => {
    const prevented = await app.evaluate(() => {
      const { webContents } = electron.BrowserWindow.getAllWindows()[0]
      webContents.downloadURL('data:text/plain,text')
      return new Promise((resolve) =>
        webContents.session.once('will-download', (event) => resolve(event.defaultPrevented)),
      )
    })
    expect(prevented).toBe(true)
  })

  await test.step('every payload is checked', async () => {
    const requests: Parameters<typeof sunmill.call>[] = [
      ['load', 'site', '../../window'],
      ['load', '..', 'window'],
      ['save', 'site', 'a', { name: 7 }],
      ['remove', 'site', '/a'],
      ['list', 'constructor', ''],
      ['runJob', 'a', 'plan', 'text'],
      ['runJob', 'a', 'plan', { strategy: 'ev', day: { site: {} } }],
      ['runJob', 'a', 'constructor', {}],
      ['runJob', 'a', 'plan', {}],
      ['runJob', 'a', 'readSite', { name: 'a', bytes: 'text' }],
      ['runJob', 'a', 'exportTables', { name: 'a', sheets: [{ name: 'a', columns: [], rows: [[{ formula: 'A1' }]] }] }],
      ['cancelJob', 7],
      ['openFile', 'Open', [{ name: 'Any', extensions: ['../x'] }]],
      ['saveFile', { name: 'a', bytes: 'text' }],
      ['savePdf', 'a', 7],
      ['copyText', {}],
    ]
    const refusal = { status: 'refused', message: expect.stringMatching(/invalid request|is not valid/) }
    for (const request of requests) expect(await sunmill.call(...request), request.join()).toEqual(refusal)
  })

  await test.step('a name is never a path', async () => {
    const saving = sunmill.call('savePdf', '../../up.pdf', 'text')
    const { defaultPath } = await sunmill.waitForDialog('showSaveDialog')
    expect(path.dirname(defaultPath!)).toBe(await app.evaluate(() => electron.app.getPath('documents')))
    await sunmill.answerSave('Order 15.04.2026')
    expect(await saving).toEqual({ status: 'done', value: 'Order 15.04.2026.pdf' })
  })

  await test.step('every sender is checked', async () => {
    const ask = (own: boolean, url: string) =>
      app.evaluate(
        async (_, { own, url, preload }) => {
          const window = own
            ? electron.BrowserWindow.getAllWindows()[0]
            : new electron.BrowserWindow({ show: false, webPreferences: { preload } })
          await window.loadURL(url)
          const reply = await window.webContents.executeJavaScript('sunmill.info().catch(String)')
          if (!own) window.destroy()
          return reply
        },
        { own, url, preload: path.join(root, 'out/preload/index.js') },
      )
    expect(await ask(false, 'sunmill://app/missing.html')).toContain('not allowed')
    expect(await ask(true, 'about:blank')).toContain('not allowed')
  })
})

test('nothing reaches the network', async ({ unstarted: sunmill }) => {
  let connections = 0
  const server = createServer((_, response) => response.end()).on('connection', () => connections++)
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
  const netLog = path.join(sunmill.folder, 'net.json')
  sunmill.flags.push(`--log-net-log=${netLog}`)
  const page = await sunmill.start()

  expect(await page.evaluate((url) => fetch(url, { mode: 'no-cors' }).catch(String), address)).toContain(
    'Failed to fetch',
  )
  await expect.poll(() => sunmill.faults.join()).toContain(address)
  expect(await page.evaluate((url) => window.open(url), address)).toBeNull()
  expect(await sunmill.app.evaluate((_, url) => electron.net.fetch(url).catch(String), address)).toContain(
    'ERR_BLOCKED_BY_CLIENT',
  )
  expect(await sunmill.app.evaluate(() => electron.session.defaultSession.isSpellCheckerEnabled())).toBe(false)

  const html = `<p id="p">as written</p><script>p.textContent = 'changed'</script><img src="${address}">`
  const printing = sunmill.call('savePdf', 'page.pdf', html)
  expect((await textOfPdf(await sunmill.saved())).trim()).toBe('as written')
  await printing

  const prevented = await sunmill.app.evaluate((_, url) => {
    const { webContents } = electron.BrowserWindow.getAllWindows()[0]
    void webContents.executeJavaScript(`location.href = '${url}'`)
    return new Promise((resolve) => webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)))
  }, address)
  expect(prevented).toBe(true)

  await sunmill.quit()
  sunmill.faults.length = 0
  expect(connections).toBe(0)
  const { events } = JSON.parse(fs.readFileSync(netLog, 'utf8')) as {
    events: { params?: { url?: string; host?: string } }[]
  }
  expect(events.flatMap(({ params }) => params?.url ?? params?.host ?? [])).toEqual([])
})
