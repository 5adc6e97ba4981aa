import { contextBridge, ipcRenderer } from 'electron'
import type { Bridge, MenuCommand } from '../contract/bridge'
import { MENU_CHANNEL, PROGRESS_CHANNEL, REQUEST_CHANNEL } from '../contract/channels'

const progressListeners = new Map<string, (progress: never) => void>()
ipcRenderer.on(PROGRESS_CHANNEL, (_event, id: string, progress) => progressListeners.get(id)?.(progress as never))

const ask = <Reply>(method: keyof Bridge, ...args: unknown[]): Promise<Reply> =>
  ipcRenderer.invoke(REQUEST_CHANNEL, method, args) as Promise<Reply>

const bridge: Bridge = {
  info: () => ask('info'),
  async runJob(id, name, input, onProgress) {
    progressListeners.set(id, onProgress)
    try {
      return await ask('runJob', id, name, input)
    } finally {
      if (progressListeners.get(id) === onProgress) progressListeners.delete(id)
    }
  },
  cancelJob: (id) => ask('cancelJob', id),
  load: (kind, key) => ask('load', kind, key),
  save: (kind, key, value) => ask('save', kind, key, value),
  remove: (kind, key) => ask('remove', kind, key),
  list: (kind, prefix) => ask('list', kind, prefix),
  openFile: (title, kinds) => ask('openFile', title, kinds),
  saveFile: (file) => ask('saveFile', file),
  savePdf: (name, html) => ask('savePdf', name, html),
  copyText: (text) => ask('copyText', text),
  chooseFolder: (siteId) => ask('chooseFolder', siteId),
  forgetFolder: (siteId) => ask('forgetFolder', siteId),
  listFolder: (siteId) => ask('listFolder', siteId),
  readArrival: (siteId, id) => ask('readArrival', siteId, id),
  notify: (title, text, siteId) => ask('notify', title, text, siteId),
  onMenu(listener) {
    ipcRenderer.on(MENU_CHANNEL, (_event, command: MenuCommand, siteId?: string) => listener(command, siteId))
  },
}

contextBridge.exposeInMainWorld('sunmill', bridge)
