import { Option, type Command } from 'commander'
import type { SolarSeries } from '../core/forecast/forecast'
import { deliveryDay } from '../core/time/day'
import { readPrices, readSolar } from '../formats/read'
import { loadSite } from './day-inputs'
import { addSeriesOptions, loadSeries } from './series-options'
import { figure, print, printJson, table } from './terminal'

interface ReadCommandOptions {
  as: 'pv' | 'price'
  site: string
  date?: string
  json?: boolean
}

export function registerRead(program: Command): void {
  const command = program
    .command('read')
    .description("show a forecast or a price file as Sunmill reads it, on the site's steps")
    .argument('<file>', 'a table, or the download of a provider')
    .addOption(new Option('--as <kind>', 'what the file holds').choices(['pv', 'price']).makeOptionMandatory())
    .requiredOption('--site <file>', 'the site file')
    .option('--date <YYYY-MM-DD>', "the day to read (default: the file's first whole day)")
    .option('--json', 'print one JSON value')
    .action(read)
  addSeriesOptions(command, 'file')
}

async function read(file: string, options: ReadCommandOptions): Promise<void> {
  const site = await loadSite(options)
  const source = await loadSeries<SolarSeries | number[]>(
    options.as === 'pv' ? readSolar : readPrices,
    'file',
    { ...options, file },
    site,
  )
  const date = options.date ?? source.firstWholeDay()
  const day = source.day(date)
  const { value, p10, p90 }: SolarSeries = Array.isArray(day) ? { value: day } : day
  const steps = deliveryDay(date, site).steps.map(({ start }, t) => ({
    start,
    value: value[t],
    p10: p10?.[t],
    p90: p90?.[t],
  }))
  const unit = options.as === 'pv' ? 'MWh' : `${site.currency}/MWh`
  const { sentence, notes } = source.reading
  if (options.json) return printJson({ date, unit, steps, reading: sentence, notes })
  const rows = steps.map(({ start, value, p10, p90 }) => [
    start,
    ...[value, p10, p90].flatMap((each) => (each === undefined ? [] : figure(each, options.as === 'pv' ? 3 : 2))),
  ])
  print([sentence, '', ...table([['Start', unit, ...(p10 ? ['P10', 'P90'] : [])], ...rows])])
}
