import { readFile } from 'node:fs/promises'
import path from 'node:path'
import { app, protocol, type Session } from 'electron'

export const SCHEME = 'sunmill'
const ORIGIN = `${SCHEME}://app`
export const APP_URL = `${ORIGIN}/index.html`

const POLICY =
  "default-src 'self'; img-src 'self' data:; object-src 'none'; frame-src 'none'; base-uri 'none'; form-action 'none'"
const BUNDLE = path.join(__dirname, '../renderer')
const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
}

export const SAFE_PREFERENCES = { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false }

export const isAppUrl = (url: string): boolean => url.startsWith(`${ORIGIN}/`)

/** Must run before the app is ready. */
export function hardenApp(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
  // Also closes the ways that are not requests, such as proxy discovery and DNS prefetching.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND')
  app.commandLine.appendSwitch('no-proxy-server')
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp')
  })
}

/** No permission, no download, and no request but to our own scheme. */
export function confine(session: Session): void {
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false))
  session.setPermissionCheckHandler(() => false)
  session.setSpellCheckerLanguages([])
  session.setSpellCheckerEnabled(false)
  session.on('will-download', (event) => event.preventDefault())
  session.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !/^(sunmill|devtools):/.test(url) }))
}

async function bundledFile(url: string): Promise<Response> {
  const file = path.join(BUNDLE, decodeURIComponent(new URL(url).pathname))
  const type = MEDIA_TYPES[path.extname(file)]
  if (!isAppUrl(url) || !file.startsWith(BUNDLE + path.sep) || !type) throw new Error('Not in the bundle.')
  const headers = { 'Content-Type': type, 'Content-Security-Policy': POLICY, 'X-Content-Type-Options': 'nosniff' }
  return new Response(await readFile(file), { headers })
}

export function serveBundle(session: Session): void {
  session.protocol.handle(SCHEME, ({ url }) => bundledFile(url).catch(() => new Response('Not found', { status: 404 })))
}
