import { randomUUID } from 'node:crypto'
import { BrowserWindow, session, type Session } from 'electron'
import { confine, SAFE_PREFERENCES, SCHEME } from './security'

const headers = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
}
const pages = new Map<string, string>()

function printSession(): Session {
  const printing = session.fromPartition('print')
  if (!printing.protocol.isProtocolHandled(SCHEME)) {
    confine(printing)
    printing.protocol.handle(SCHEME, ({ url }) => new Response(pages.get(url) ?? '', { headers }))
  }
  return printing
}

/** Prints in a hidden window that has no scripts, no bridge and nothing else to load. */
export async function printToPdf(html: string): Promise<Uint8Array> {
  const url = `${SCHEME}://print/${randomUUID()}`
  const webPreferences = { ...SAFE_PREFERENCES, javascript: false, session: printSession() }
  const window = new BrowserWindow({ show: false, webPreferences })
  pages.set(url, html)
  try {
    await window.loadURL(url)
    return await window.webContents.printToPDF({ pageSize: 'A4', landscape: true, printBackground: true })
  } finally {
    pages.delete(url)
    window.destroy()
  }
}
