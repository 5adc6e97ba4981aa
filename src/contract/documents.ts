import { z } from 'zod'
import { siteSchema } from '../core/site/schema'
import { dayRecordSchema } from './day-record'
import { historyMonthSchema } from './history-month'
import { inboxSchema, replacedSchema } from './inbox'
import { readOptionsSchema } from './reading'
import { policySchema } from './result-schemas'
import { settingsSchema } from './settings'
import { keptBacktestSchema, keptSizingSchema } from './studies'
import { deliveriesSchema, meterSchema, weekSchema } from './week-documents'

/** What the app stores, by kind. Main checks a document against its schema whenever it saves or loads one. */
export const documentSchemas = {
  settings: settingsSchema,
  /** Keyed by the site's id. The key of every other document of a site starts with that id. */
  site: siteSchema,
  /** Edits to a site that are not saved yet, keyed like it. Any value in them may be blank or wrong. */
  draft: z.looseObject({
    products: z.array(z.unknown()),
    machines: z.array(z.unknown()),
    demand: z.array(z.unknown()),
  }),
  /** Keyed by `dayKey`. */
  day: dayRecordSchema,
  /** The cuts of a day's plan, keyed like the day. They are large, so they go when the day closes. */
  policy: policySchema,
  /** Keyed by `monthKey`. */
  history: historyMonthSchema,
  /** The planner's corrections for files of one layout, keyed by site, kind of file and layout. */
  layout: readOptionsSchema,
  /** Keyed by the site's id. */
  inbox: inboxSchema,
  /** What a file from the watched folder replaced, keyed by site and file. */
  replaced: replacedSchema,
  /** A site's last backtest and last sizing, keyed like it. */
  backtest: keptBacktestSchema,
  sizing: keptSizingSchema,
  /** Keyed like the site. */
  deliveries: deliveriesSchema,
  meter: meterSchema,
  /** Keyed like its first day. */
  week: weekSchema,
}

export type DocumentKind = keyof typeof documentSchemas
export type Documents = { [Kind in DocumentKind]: z.infer<(typeof documentSchemas)[Kind]> }
