import path from 'node:path'
import { app, clipboard, ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron'
import { z } from 'zod'
import type { Bridge } from '../contract/bridge'
import { PROGRESS_CHANNEL, REQUEST_CHANNEL } from '../contract/channels'
import { jobInputSchemas } from '../contract/job-inputs'
import type { JobName } from '../contract/jobs'
import { MOST_FILE_BYTES } from '../disk/user-files'
import { isAppUrl } from './bundle'
import { keySchema, kindSchema } from './data/format'
import type { DocumentStore } from './data/store'
import { askFolder, openFile, saveFile } from './dialogs'
import type { Engines } from './engines/engines'
import { Folders } from './folders'
import { systemLocale } from './locale'
import { sendCommand } from './menu'
import { notify } from './notify'
import { outcomeOf } from './outcome'
import { printToPdf } from './pdf'

type Handler = (args: unknown) => unknown
type Method = Exclude<keyof Bridge, 'onMenu'>

const label = z.string().min(1).max(500)
const longText = z.string().max(20_000_000)
const fileKind = z.strictObject({ name: label, extensions: z.array(z.string().regex(/^[\w*-]{1,20}$/)).max(50) })
const bytes = z.instanceof(Uint8Array).refine(({ length }) => length <= MOST_FILE_BYTES)
const job = z
  .tuple([label, z.enum(Object.keys(jobInputSchemas) as JobName[]), z.unknown()])
  .superRefine(([, name, input], context) => {
    for (const { message, path } of jobInputSchemas[name].safeParse(input).error?.issues ?? [])
      context.addIssue({ code: 'custom', message, path: [name, ...path] })
  })

/** A handler can be reached only through the schema of its arguments. */
function checked<Args extends unknown[]>(schema: z.ZodType<Args>, handle: (...args: Args) => unknown): Handler {
  return (args) => {
    const parsed = schema.safeParse(args)
    // As they were sent: parsing would drop the fields that a schema does not name.
    if (parsed.success) return handle(...(args as Args))
    return { status: 'refused', message: `The window sent an invalid request.\n${z.prettifyError(parsed.error)}` }
  }
}

const nothing = (work: () => unknown): Promise<unknown> => outcomeOf(() => Promise.resolve(work()).then(() => null))

function handlersFor(window: BrowserWindow, store: DocumentStore, engines: Engines): Record<Method, Handler> {
  const folders = new Folders(path.join(app.getPath('userData'), 'folders.json'), () => sendCommand(window, 'arrived'))
  return {
    info: checked(z.tuple([]), () => ({ version: app.getVersion(), locale: systemLocale() })),
    runJob: checked(job, (id, name, input) =>
      engines.run(id, { name, input }, (progress) => {
        if (!window.isDestroyed()) window.webContents.send(PROGRESS_CHANNEL, id, progress)
      }),
    ),
    cancelJob: checked(z.tuple([label]), (id) => engines.cancel(id)),
    load: checked(z.tuple([kindSchema, keySchema]), (kind, key) => outcomeOf(() => store.load(kind, key))),
    save: checked(z.tuple([kindSchema, keySchema, z.unknown()]), (kind, key, value) =>
      nothing(() => store.save(kind, key, value)),
    ),
    remove: checked(z.tuple([kindSchema, keySchema]), (kind, key) => nothing(() => store.remove(kind, key))),
    list: checked(z.tuple([kindSchema, z.string().max(150)]), (kind, prefix) =>
      outcomeOf(() => store.list(kind, prefix)),
    ),
    openFile: checked(z.tuple([label, z.array(fileKind).max(20)]), (title, kinds) =>
      outcomeOf(() => openFile(window, title, kinds)),
    ),
    saveFile: checked(z.tuple([z.object({ name: label, bytes })]), (file) => outcomeOf(() => saveFile(window, file))),
    savePdf: checked(z.tuple([label, longText]), (name, html) =>
      outcomeOf(async () => saveFile(window, { name, bytes: await printToPdf(html) })),
    ),
    chooseFolder: checked(z.tuple([keySchema]), (siteId) =>
      nothing(async () => folders.choose(siteId, await askFolder(window))),
    ),
    forgetFolder: checked(z.tuple([keySchema]), (siteId) => nothing(() => folders.choose(siteId))),
    listFolder: checked(z.tuple([keySchema]), (siteId) => outcomeOf(() => folders.list(siteId))),
    readArrival: checked(z.tuple([keySchema, keySchema]), (siteId, id) => outcomeOf(() => folders.read(siteId, id))),
    notify: checked(z.tuple([label, label, keySchema]), (title, text, siteId) =>
      nothing(() => notify(window, title, text, siteId)),
    ),
    copyText: checked(z.tuple([longText]), (text) => nothing(() => clipboard.writeText(text))),
  }
}

/** The one way in from the window. Only the top frame of our own page, in our own window, is heard. */
export function answerRequests(window: BrowserWindow, store: DocumentStore, engines: Engines): void {
  const handlers = new Map<unknown, Handler>(Object.entries(handlersFor(window, store, engines)))
  const contents = window.webContents
  const isOurs = ({ sender, senderFrame }: IpcMainInvokeEvent): boolean =>
    sender === contents && senderFrame?.parent === null && isAppUrl(senderFrame.url)

  ipcMain.handle(REQUEST_CHANNEL, (event, method: unknown, args: unknown) => {
    const handler = handlers.get(method)
    if (!isOurs(event) || !handler) throw new Error('This request is not allowed.')
    return handler(args)
  })
}
