import { Option, type Command } from 'commander'
import type { ReadOption, ReadOptions, ReadSite } from '../contract/reading'
import { InputError } from '../core/errors'
import { addDays } from '../core/time/day'
import { readUserFile } from '../disk/user-files'
import { QuestionError } from '../formats/question'
import type { Reader, Source } from '../formats/read'
import { numberFrom, warn } from './terminal'

/** The flag that names a file. `file` is the argument of `sunmill read`, whose options have no prefix. */
export type SeriesFlag =
  | 'file'
  | 'forecast'
  | 'prices'
  | 'intraday-prices'
  | 'actual'
  | 'history'
  | 'price-forecast'
  | 'imbalance-prices'
  | 'base-load'
  | 'demand'

/** `prefixed` is for a history beside other solar files: its options then all start with `--history-`. */
interface Naming {
  prefixed?: boolean
}

interface Spec {
  /** A placeholder, or the values that it takes. */
  takes: string | string[]
  help: string
  only?: 'sun' | 'prices' | 'history' | 'imbalance-prices' | 'demand'
}

const SPECS: Record<Exclude<ReadOption, 'priceColumn' | 'exportColumn' | 'products'>, Spec> = {
  column: { takes: 'name', help: 'a header, or a part of one' },
  forecastColumn: { takes: 'name', help: 'the forecast made for the measurements, or none', only: 'history' },
  longColumn: { takes: 'name', help: 'the price for being long, or none', only: 'imbalance-prices' },
  dateColumn: { takes: 'name', help: 'the day on which a delivery is due', only: 'demand' },
  timeColumn: { takes: 'name', help: 'its time of day, or none', only: 'demand' },
  productColumn: { takes: 'name', help: 'its product, or none', only: 'demand' },
  past: { takes: ['skip'], help: 'leave out deliveries before the first day', only: 'demand' },
  unit: { takes: 'unit', help: 'such as kW, kWh, W/m2, EUR/MWh, ct/kWh or kg' },
  stamps: { takes: ['start', 'end'], help: 'which end of its period a time names' },
  fileZone: { takes: 'zone', help: "the zone of times without an offset (default: the site's)" },
  dateOrder: { takes: ['dmy', 'mdy', 'ymd'], help: 'how to read a date such as 05/04/2026' },
  decimal: { takes: ['point', 'comma'], help: 'how to read a number such as 1.234' },
  sheet: { takes: 'name', help: 'the sheet of a workbook' },
  series: { takes: 'name', help: 'the area or plant, where the rows list several' },
  sourcePeakMw: { takes: 'number', help: "scale a park of this peak power to the site's", only: 'sun' },
  capacityColumn: { takes: 'name', help: "scale by this column of the park's peak power, or none", only: 'sun' },
  irradianceFactor: { takes: 'number', help: 'share of the peak at 1000 W/m2 (default: 0.85)', only: 'sun' },
  abovePeak: { takes: ['accept'], help: "take output far above the site's peak as it is", only: 'sun' },
  exchangeRate: { takes: 'number', help: "the site's currency for one of the file's", only: 'prices' },
  gaps: { takes: ['interpolate', 'zero'], help: 'fill missing periods; prices are never zero' },
  doubled: { takes: ['first', 'last', 'mean'], help: 'which of two values for one period counts' },
}

type Flagged = keyof typeof SPECS

const kebab = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
const camel = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())

function optionsOf(file: SeriesFlag): Flagged[] {
  const isSun = ['forecast', 'actual', 'history'].includes(file)
  const holds = file === 'file' ? ['sun', 'prices'] : [file, isSun ? 'sun' : file.includes('price') ? 'prices' : file]
  const ofPeriods: Flagged[] = file === 'demand' ? ['stamps', 'series', 'gaps', 'doubled'] : []
  return (Object.keys(SPECS) as Flagged[]).filter(
    (option) => holds.includes(SPECS[option].only ?? holds[0]) && !ofPeriods.includes(option),
  )
}

/** The names of an option for a file, without their dashes. Help and messages give the first. */
function namesOf(option: Flagged, file: SeriesFlag, { prefixed }: Naming): string[] {
  const [bare, full] = [kebab(option), `${file}-${kebab(option)}`]
  if (file === 'file') return [bare]
  if (file !== 'history') return [full]
  if (option === 'column') return prefixed ? [full, 'history-actual-column'] : ['actual-column', bare, full]
  return prefixed ? [full] : [bare, full]
}

/** Adds the options that correct how one file is read, but not the flag of the file itself. */
export function addSeriesOptions(command: Command, file: SeriesFlag, naming: Naming = {}): Command {
  for (const key of optionsOf(file))
    namesOf(key, file, naming).forEach((name, at) => {
      const { takes, help } = SPECS[key]
      const option = new Option(`--${name} <${Array.isArray(takes) ? 'choice' : takes}>`, help).hideHelp(at > 0)
      if (Array.isArray(takes)) option.choices(takes)
      if (takes === 'number') option.argParser(numberFrom(1e-9, Infinity))
      command.addOption(file === 'file' ? option : option.helpGroup(`Reading --${file}:`))
    })
  // Else a forgotten --prices would leave the tariff in force without a word.
  return command.hook('preAction', () => {
    const isGiven = (name: string): boolean => command.getOptionValue(camel(name)) !== undefined
    const stray = optionsOf(file)
      .flatMap((key) => namesOf(key, file, naming))
      .find(isGiven)
    if (stray && file !== 'file' && !isGiven(file)) warn(`--${stray} has no effect without --${file}.`)
  })
}

/** The corrections that the flags give for one file. */
export function givenOptions(file: SeriesFlag, values: object, naming: Naming = {}): ReadOptions {
  const given = new Map(Object.entries(values))
  return Object.fromEntries(
    optionsOf(file).flatMap((key) => {
      const value: unknown = namesOf(key, file, naming)
        .map((name) => given.get(camel(name)))
        .find((each) => each !== undefined)
      return value === undefined ? [] : [[key, value]]
    }),
  )
}

/** Reads the file that `values[file]` names. A question becomes a message that names the flags which settle it. */
export async function loadSeries<Day>(
  read: Reader<Day>,
  file: SeriesFlag,
  values: object,
  site: ReadSite,
  naming: Naming = {},
): Promise<Source<Day>> {
  const options = givenOptions(file, values, naming)
  const rethrow = (error: unknown): never => {
    throw error instanceof QuestionError ? withFlags(error, file, naming) : error
  }
  const source = await read(await readUserFile(String(Reflect.get(values, camel(file)))), site, options).catch(rethrow)
  const told = new Set<string>()
  const telling = <Value>(step: () => Value): Value => {
    try {
      const value = step()
      for (const text of source.reading.notes.filter((each) => !told.has(each)))
        warn(`${file === 'file' ? '' : `--${file}: `}${text}`)
      source.reading.notes.forEach((text) => told.add(text))
      return value
    } catch (error) {
      return rethrow(error)
    }
  }
  return {
    dates: source.dates,
    day: (date, extent) => telling(() => source.day(date, extent)),
    firstWholeDay: (extent) => telling(() => source.firstWholeDay(extent)),
    days: () => telling(() => source.days()),
    get reading() {
      return source.reading
    },
  }
}

/** The plan's days after the first, as far as the file holds them. One that it holds in part is left out, with a warning. */
export function laterDaysOf<Day>(
  source: Source<Day>,
  file: SeriesFlag,
  first: string,
  days: number,
): Record<string, Day> {
  if (days === 1) return {}
  const wanted = ({ date }: { date: string }): boolean => date > first && date < addDays(first, days)
  const read = source.days()
  for (const { date, reason } of read.skipped.filter(wanted)) warn(`--${file}: ${date} is left out. ${reason}`)
  return Object.fromEntries(read.days.filter(wanted).map(({ date, value }) => [date, value]))
}

export function withFlags(
  { question: { message, settledBy, answers } }: QuestionError,
  file: SeriesFlag,
  naming: Naming = {},
): InputError {
  const flags = settledBy.flatMap((key) => {
    if (key === 'date') return file === 'history' ? [] : ['--date YYYY-MM-DD']
    if (key === 'products') return ['--demand-product NAME=ID', '--demand-product NAME=none']
    if (key === 'priceColumn' || key === 'exportColumn') return []
    const { takes } = SPECS[key]
    const offered = answers.flatMap(({ options }) => options?.[key] ?? [])
    return [
      `--${namesOf(key, file, naming)[0]} ${takes !== 'name' && offered.length ? offered.join('|') : Array.isArray(takes) ? takes.join('|') : takes.toUpperCase()}`,
    ]
  })
  return new InputError(flags.length ? `${message}\nTo settle it here, add ${flags.join(' or ')}.` : message)
}
