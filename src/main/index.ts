import path from 'node:path'
import { app, dialog, Menu, powerMonitor, session } from 'electron'
import { NewerDataError } from './data/format'
import { DocumentStore } from './data/store'
import { offerGoodCopy } from './dialogs'
import { Engines } from './engines/engines'
import { messageOf } from './failures'
import { installMenus, sendCommand } from './menu'
import { answerRequests } from './requests'
import { APP_URL, confine, hardenApp, serveBundle } from './security'
import { bringToFront, createWindow } from './window'

function finishBeforeQuitting(store: DocumentStore, engines: Engines): void {
  app.once('will-quit', (event) => {
    event.preventDefault()
    engines.close()
    void store.flush().then(() => app.exit())
  })
}

async function start(): Promise<void> {
  await app.whenReady()
  confine(session.defaultSession)
  serveBundle(session.defaultSession)

  const store = new DocumentStore(path.join(app.getPath('userData'), 'data'), (damage) => offerGoodCopy(window, damage))
  await store.open().catch((error: unknown) => {
    // On a full or read-only disk the plan can still be looked at, and each save says what is wrong.
    if (error instanceof NewerDataError) throw error
    console.error(error)
  })
  const engines = new Engines()
  finishBeforeQuitting(store, engines)

  const window = createWindow()
  answerRequests(window, store, engines)
  installMenus(window, store)
  window.on('closed', () => app.quit())
  window.webContents.on('did-navigate', () => engines.cancelAll())
  window.webContents.once('did-finish-load', () => engines.warmUp())
  app.on('second-instance', () => bringToFront(window))
  powerMonitor.on('resume', () => sendCommand(window, 'resumed'))
  powerMonitor.on('unlock-screen', () => sendCommand(window, 'resumed'))
  window.loadURL(APP_URL).catch(console.error)
}

async function refuseToStart(error: unknown): Promise<void> {
  await dialog.showMessageBox({
    type: 'error',
    message: 'Sunmill cannot start.',
    detail: messageOf(error),
    buttons: ['Quit'],
  })
  app.exit(1)
}

if (process.env.SUNMILL_DATA_DIR) app.setPath('userData', path.resolve(process.env.SUNMILL_DATA_DIR))
if (app.requestSingleInstanceLock()) {
  hardenApp()
  Menu.setApplicationMenu(null)
  start().catch(refuseToStart)
} else {
  app.quit()
}
