import { z } from 'zod'
import { choicesSchema } from './day-record'

export const SETTINGS_KEY = 'app'

/** A locale for each way of writing a number: 1,234.5 and 1.234,5 and 1 234,5 and 1’234.5. */
export const NUMBER_FORMATS = ['en-GB', 'de-DE', 'fr-FR', 'de-CH'] as const

/** The planner's preferences, and where they left off. */
export const settingsSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  /** In place of the system's. */
  numberFormat: z.enum(NUMBER_FORMATS).optional(),
  siteId: z.string().optional(),
  /** The open day and screen, and the site's date when they were left. */
  place: z.object({ date: z.iso.date(), path: z.string(), leftOn: z.iso.date() }).optional(),
  /** The last choices of method, by site id: a new day starts from them. */
  choices: z.record(z.string(), choicesSchema).optional(),
  /** Sites that came from an example, by site id: the example's id. */
  examples: z.record(z.string(), z.string()).optional(),
  /** The sites whose planner has answered the offer to look a week ahead. */
  weekOffered: z.array(z.string()).optional(),
  /** By site id, the date on which the clock last looked. It leaves earlier days alone, as they are rehearsals. */
  keptUntil: z.record(z.string(), z.iso.date()).optional(),
  limitPrices: z.boolean().optional(),
})

export type Settings = z.infer<typeof settingsSchema>
