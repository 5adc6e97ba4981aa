import type { DocumentKind, Documents } from './documents'
import type { ArrivedFile, FolderListing } from './inbox'
import type { JobInput, JobName, JobOutput, JobProgress } from './jobs'
import type { NamedBytes } from './named-bytes'
import type { Outcome } from './outcome'

export interface FileKind {
  name: string
  extensions: string[]
}

export type MenuCommand =
  | 'import-forecast'
  | 'export-order'
  | 'step-forecast'
  | 'step-strategy'
  | 'step-purchases'
  | 'step-intraday'
  | 'site'
  | 'history'
  | 'help'
  /** The computer woke up, so the day may have changed. */
  | 'resumed'
  /** A notification was clicked. */
  | 'today'
  /** Something has changed in a watched folder. */
  | 'arrived'

export interface AppInfo {
  version: string
  /** The planner's locale for numbers and dates, such as `de-BE`. */
  locale: string
}

/** All that the window can ask of the app, as `window.sunmill`. Arguments are plain data, never Vue proxies. */
export interface Bridge {
  info(): Promise<AppInfo>
  /** The caller makes up the `id`, and cancels by it. */
  runJob<Name extends JobName>(
    id: string,
    name: Name,
    input: JobInput<Name>,
    onProgress: (progress: JobProgress<Name>) => void,
  ): Promise<Outcome<JobOutput<Name>>>
  cancelJob(id: string): Promise<void>
  /** `null` when there is none. Keys are lower-case letters, digits, `-` and `_`. */
  load<Kind extends DocumentKind>(kind: Kind, key: string): Promise<Outcome<Documents[Kind] | null>>
  save<Kind extends DocumentKind>(kind: Kind, key: string, value: Documents[Kind]): Promise<Outcome<null>>
  remove(kind: DocumentKind, key: string): Promise<Outcome<null>>
  /** The keys that start with `prefix`, sorted. */
  list(kind: DocumentKind, prefix: string): Promise<Outcome<string[]>>
  openFile(title: string, kinds: FileKind[]): Promise<Outcome<NamedBytes>>
  /** Asks where, and gives the name under which it was saved. */
  saveFile(file: NamedBytes): Promise<Outcome<string>>
  /** Prints a page of HTML, without scripts, to an A4 landscape PDF. */
  savePdf(name: string, html: string): Promise<Outcome<string>>
  copyText(text: string): Promise<Outcome<null>>
  /** Asks which folder to watch for a site. */
  chooseFolder(siteId: string): Promise<Outcome<null>>
  forgetFolder(siteId: string): Promise<Outcome<null>>
  /** `null` where the site has no watched folder. */
  listFolder(siteId: string): Promise<Outcome<FolderListing | null>>
  /** A file of the last listing; `null` if it has changed or gone since. */
  readArrival(siteId: string, id: string): Promise<Outcome<ArrivedFile | null>>
  /** A notification of the system. A click on it brings up today at that site. */
  notify(title: string, text: string, siteId: string): Promise<Outcome<null>>
  onMenu(listener: (command: MenuCommand, siteId?: string) => void): void
}
