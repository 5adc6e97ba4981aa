import { Notification, type BrowserWindow } from 'electron'
import { sendCommand } from './menu'
import { bringToFront } from './window'

/** The latest of each site. One that nothing refers to is collected, and its click is then lost. */
const shown = new Map<string, Notification>()

export function notify(window: BrowserWindow, title: string, text: string, siteId: string): void {
  if (!window.isFocused()) window.flashFrame(true)
  if (!Notification.isSupported()) return
  // Linux shows the text as markup.
  const body = process.platform === 'linux' ? text.replaceAll('<', '‹').replaceAll('>', '›') : text
  const notification = new Notification({ title, body })
  notification.on('click', () => {
    bringToFront(window)
    sendCommand(window, 'today', siteId)
  })
  shown.get(siteId)?.close()
  shown.set(siteId, notification)
  notification.show()
}
