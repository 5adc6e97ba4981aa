import { app, dialog, type BrowserWindow } from 'electron'
import type { DocumentStore } from './data/store'
import type { Engines } from './engines/engines'
import { outcomeOf } from './outcome'

async function mayClose(window: BrowserWindow, store: DocumentStore): Promise<boolean> {
  const outcome = await outcomeOf(() => store.saveUnsaved())
  if (!('message' in outcome)) return true
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: 'Your latest changes are not saved.',
    detail: `${outcome.message}\n\nFile > Back up everything can put them on another drive.`,
    buttons: ['Keep Sunmill open', 'Quit and lose them'],
    cancelId: 0,
    noLink: true,
  })
  return response === 1
}

/** Closing the window quits, once all work is on disk or the planner has given it up. */
export function guardQuitting(window: BrowserWindow, store: DocumentStore, engines: Engines): void {
  let allowed = false
  window.on('close', (event) => {
    if (allowed || !store.hasUnsaved) return
    event.preventDefault()
    void mayClose(window, store).then((answer) => {
      allowed = answer
      if (allowed && !window.isDestroyed()) window.close()
    })
  })
  // Windows ends the process at shutdown with no `will-quit`. It waits if asked to, and goes on once the app has quit.
  window.on('query-session-end', (event) => {
    if (!store.isBusy && !store.hasUnsaved) return
    event.preventDefault()
    void store.flush().then(() => !window.isDestroyed() && window.close())
  })
  window.on('closed', () => app.quit())
  app.once('will-quit', (event) => {
    event.preventDefault()
    engines.close()
    void store.flush().then(() => app.exit())
  })
}
