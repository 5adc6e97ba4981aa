import { existsSync } from 'node:fs'
import path from 'node:path'
import { app, dialog, type BrowserWindow } from 'electron'
import type { FileKind, NamedBytes } from '../contract/bridge'
import { readUserFile, writeUserFile } from '../disk/user-files'
import type { Damage } from './data/store'
import { Cancelled } from './outcome'
import { systemLocale } from './locale'
import { remembered } from './remembered'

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
    defaultPath: path.join(remembered.get().saveFolder ?? app.getPath('documents'), plainName),
    filters: extension ? [{ name: `.${extension}`, extensions: [extension] }] : [],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  })
  if (canceled || !filePath) throw new Cancelled()
  // Linux's dialog adds no extension. A file that it did not ask about is never replaced.
  const completed = `${filePath}.${extension}`
  const file = extension && !path.extname(filePath) && !existsSync(completed) ? completed : filePath
  await writeUserFile(file, bytes)
  remembered.set({ saveFolder: path.dirname(file) })
  return path.basename(file)
}

export const formatMoment = (moment: Date): string =>
  moment.toLocaleString(systemLocale(), { dateStyle: 'long', timeStyle: 'short' })

export async function offerGoodCopy(
  window: BrowserWindow,
  { kind, key, setAsideAs, copySavedAt }: Damage,
): Promise<boolean> {
  const remedy = copySavedAt
    ? `Its last good copy is from ${formatMoment(copySavedAt)}.`
    : 'There is no good copy of it. If you have a backup, choose File > Restore from a backup.'
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `A saved file is damaged: ${kind} "${key}".`,
    detail: `${remedy}\n\nThe damaged file was set aside as ${setAsideAs}`,
    buttons: copySavedAt ? ['Use the last good copy', 'Go on without it'] : ['Go on without it'],
    // Escape must not be the way to lose something.
    cancelId: 0,
    noLink: true,
  })
  return response === 0
}
