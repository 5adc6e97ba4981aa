import { existsSync } from 'node:fs'
import path from 'node:path'
import { app, dialog, type BrowserWindow } from 'electron'
import type { FileKind } from '../contract/bridge'
import type { NamedBytes } from '../contract/named-bytes'
import { readUserFile, writeUserFile } from '../disk/user-files'
import { Cancelled } from './outcome'
import { remembered } from './remembered'

/** Electron throws where the folder is redirected to a server that is away. The dialog then picks its own. */
function documentsFolder(): string {
  try {
    return app.getPath('documents')
  } catch {
    return ''
  }
}

export async function openFile(window: BrowserWindow, title: string, kinds: FileKind[]): Promise<NamedBytes> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title,
    defaultPath: remembered.get().openFolder,
    filters: [...kinds, { name: 'All files', extensions: ['*'] }],
    properties: ['openFile'],
  })
  if (!filePaths.length) throw new Cancelled()
  remembered.set({ openFolder: path.dirname(filePaths[0]) })
  return readUserFile(filePaths[0])
}

/** `name` is only a suggestion, and may hold anything that a site's name holds. Gives the name that was chosen. */
export async function saveFile(window: BrowserWindow, { name, bytes }: NamedBytes): Promise<string> {
  const plainName = name.replace(/[\p{Cc}<>:"/\\|?*]/gu, '_').replace(/^\.+/, '')
  const extension = path.extname(plainName).slice(1)
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: path.join(remembered.get().saveFolder ?? documentsFolder(), plainName),
    filters: extension ? [{ name: `.${extension}`, extensions: [extension] }] : [],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (canceled || !filePath) throw new Cancelled()
  // Linux's dialog adds no extension. A file that it did not ask about is never replaced.
  const completed = `${filePath}.${extension}`
  // The end of "Order 15.04.2026" is a date.
  const hasExtension = /^\.[a-z][\w-]*$/i.test(path.extname(filePath))
  const file = extension && !hasExtension && !existsSync(completed) ? completed : filePath
  await writeUserFile(file, bytes)
  remembered.set({ saveFolder: path.dirname(file) })
  return path.basename(file)
}

export async function askFolder(window: BrowserWindow): Promise<string> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    title: 'Choose the folder to watch',
    properties: ['openDirectory', 'createDirectory'],
  })
  if (!filePaths.length) throw new Cancelled()
  return filePaths[0]
}
