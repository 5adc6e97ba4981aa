import { closest } from 'fastest-levenshtein'
import type { SitePath } from './fields'

/** One thing wrong with a site. The message reads well beside the field, and says what to do. */
export interface SiteFault {
  path: SitePath
  message: string
  /** The unknown field, where that is the problem. `path` leads to its group. */
  unknownKey?: string
}

const LONGEST_QUOTE = 60

export const quoted = (text: string): string =>
  JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text)

/** The known word that a slip most likely meant, whatever its letter case. */
export function nearest(word: string, known: readonly string[]): string {
  const lowered = known.map((name) => name.toLowerCase())
  return known[lowered.indexOf(closest(word.slice(0, LONGEST_QUOTE).toLowerCase(), lowered))]
}

export const valueAt = (root: unknown, path: SitePath): unknown =>
  path.reduce<unknown>(
    (value, key) =>
      typeof value === 'object' && value && Object.hasOwn(value, key) ? Reflect.get(value, key) : undefined,
    root,
  )

export const pathText = (path: SitePath): string =>
  path.map((part, k) => (typeof part === 'number' ? `[${part}]` : k ? `.${part}` : part)).join('')
