import { app, dialog, Menu, shell, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron'
import type { MenuCommand } from '../contract/bridge'
import { MENU_CHANNEL } from '../contract/channels'
import { backUp, restore } from './backups'
import type { DocumentStore } from './data/store'

const separator: Item = { type: 'separator' }
const isMac = process.platform === 'darwin'

export function sendCommand(window: BrowserWindow, command: MenuCommand, siteId?: string): void {
  if (!window.isDestroyed()) window.webContents.send(MENU_CHANNEL, command, siteId)
}

function showAbout(window: BrowserWindow): void {
  const detail = `Electron ${process.versions.electron}\nMIT licence\nPlans are solved by HiGHS.`
  void dialog.showMessageBox(window, { message: `Sunmill ${app.getVersion()}`, detail })
}

export function installMenus(window: BrowserWindow, store: DocumentStore): void {
  const command = (id: MenuCommand, label: string, accelerator: string): Item => ({
    id,
    label,
    accelerator,
    click: () => sendCommand(window, id),
  })
  const file: Item[] = [
    command('import-forecast', '&Import a forecast…', 'CmdOrCtrl+O'),
    command('export-order', '&Export the order…', 'CmdOrCtrl+E'),
    separator,
    { id: 'back-up', label: '&Back up everything…', click: () => void backUp(window, store) },
    { id: 'restore', label: '&Restore from a backup…', click: () => void restore(window, store) },
    { label: 'Show the &data folder', click: () => void shell.openPath(store.folder) },
    separator,
    { role: isMac ? 'close' : 'quit' },
  ]
  const go: Item[] = [
    command('step-forecast', '&Forecast', 'CmdOrCtrl+1'),
    command('step-strategy', '&Strategy', 'CmdOrCtrl+2'),
    command('step-purchases', '&Purchases', 'CmdOrCtrl+3'),
    command('step-intraday', '&Intraday', 'CmdOrCtrl+4'),
    separator,
    command('history', '&History', 'CmdOrCtrl+5'),
    command('site', 'Si&te', 'CmdOrCtrl+,'),
  ]
  const view: Item[] = [
    { role: 'zoomIn' },
    // The plus sign needs Shift on many keyboards.
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=', visible: false },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    separator,
    { role: 'togglefullscreen' },
  ]
  if (!app.isPackaged) view.push(separator, { role: 'toggleDevTools' })
  const help: Item[] = [
    command('help', 'Sunmill &help', 'F1'),
    { label: '&About Sunmill', click: () => showAbout(window) },
  ]

  const menus: Item[] = [
    { label: '&File', submenu: file },
    { role: 'editMenu' },
    { label: '&Go', submenu: go },
    { label: '&View', submenu: view },
    { role: 'help', label: '&Help', submenu: help },
  ]
  if (isMac) menus.unshift({ role: 'appMenu' })
  Menu.setApplicationMenu(Menu.buildFromTemplate(menus))

  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const)
    if (isEditable || selectionText) Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window })
  })
}
