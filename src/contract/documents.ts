import { z } from 'zod'
import { siteSchema } from '../core/site/schema'

/** What the app stores, by kind. Main checks a document against its schema whenever it saves or loads one. */
export const documentSchemas = {
  /** Keyed by the site's id. */
  site: siteSchema,
}

export type DocumentKind = keyof typeof documentSchemas
export type Documents = { [Kind in DocumentKind]: z.infer<(typeof documentSchemas)[Kind]> }
