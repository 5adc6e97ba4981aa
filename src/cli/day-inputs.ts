import path from 'node:path'
import { InputError } from '../core/errors'
import { baseLoadOn } from '../core/forecast/base-load'
import { dayInput, type DayInput } from '../core/model/input'
import { range } from '../core/numbers'
import { lookAhead, type Known, type Outlook } from '../core/planning/outlook'
import { listText } from '../core/site/names'
import type { Site } from '../core/site/schema'
import { addDays } from '../core/time/day'
import { readUserFile } from '../disk/user-files'
import { exampleSite, type ExampleName } from '../examples'
import { readSiteFile } from '../formats/site-file'
import { loadBaseLoad } from './dated-options'
import type { DayOptions, LoadedFiles } from './day-options'
import { loadPrices } from './day-prices'
import { loadSun } from './day-sun'
import { loadDemand } from './demand-option'
import { warn } from './terminal'

export interface LoadedDay {
  day: DayInput
  files: LoadedFiles
  known: Known
  outlook: Outlook
}

export async function loadSite({ site, example }: { site?: string; example?: ExampleName }): Promise<Site> {
  if (site) {
    const { bytes, name } = await readUserFile(site)
    return readSiteFile(bytes, name)
  }
  if (example) return exampleSite(example)
  throw new InputError('No site was given. Add --site FILE, or try --example.')
}

/** The day that the options name, with the `days - 1` after it. */
export async function loadDay(options: DayOptions, days = 1): Promise<LoadedDay> {
  const site = await loadSite(options)
  const files: LoadedFiles = options.site ? [{ role: 'Site', name: path.basename(options.site) }] : []
  const { persistence, historyFile, ...sun } = await loadSun(options, site, days, files)
  const prices = await loadPrices(options, site, { date: sun.date, days }, files)
  const more = await meteredDays(options, site, sun.date, days)
  const demand = [...site.demand, ...(await loadDemand(options, site, sun.date))]
  for (const [role, file] of [
    ['Deliveries', options.demand],
    ['Base load', options.baseLoad],
  ] as const)
    if (file) files.push({ role, name: path.basename(file) })
  const known: Known = { site, days, seed: options.seed, ...sun, ...prices, more }
  const outlook = lookAhead(known)
  const [first, ...later] = outlook.facts
  tellOfEstimates(outlook)
  return {
    day: dayInput(site, { ...first, persistence, demand, ...(later.length > 0 && { later }) }),
    files: [...files, ...(historyFile ? [historyFile] : [])],
    known,
    outlook,
  }
}

async function meteredDays(options: DayOptions, site: Site, first: string, days: number): Promise<Known['more']> {
  const metered = await loadBaseLoad(options, site)
  if (!metered) return undefined
  const each = range(0, days).map((k) => {
    const date = addDays(first, k)
    const { mw, estimate } = baseLoadOn(site, metered, date)
    if (estimate) warn(estimate)
    return [date, { baseLoadMw: mw }]
  })
  return Object.fromEntries(each)
}

function tellOfEstimates({ facts, notes }: Outlook): void {
  notes.forEach((note) => warn(note))
  for (const [what, verb] of [
    ['prices', 'are'],
    ['sun', 'is'],
  ] as const) {
    const dates = facts.filter(({ estimated }) => estimated?.[what]).map(({ date }) => date)
    if (dates.length)
      warn(`No file covers the ${what} of ${listText(dates)}, so ${what === 'sun' ? 'it' : 'they'} ${verb} estimated.`)
  }
}
