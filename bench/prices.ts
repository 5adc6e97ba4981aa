// The price forecast against the naive one, on SMARD's hourly prices of 2024. docs/prices.md reads the tables.
//   npx tsx bench/prices.ts SMARD.csv [--sun ELIA.csv] [--tuning] [--every DAYS] [--weights]
import { parseArgs } from 'node:util'
import { mean, range } from '../src/core/numbers'
import { addDays } from '../src/core/time/day'
import { LEADS, ratioOf, scoreForecast, type Score } from './prices/score'
import { fitStartingWeights } from './prices/weights'
import { readSun, readZone, REPORTED_ZONES, TUNING_ZONES } from './prices/zones'

const [FIRST_DAY, SPAN_DAYS] = ['2024-04-01', 262]
const KNOWN_DAYS = [7, 14, 28, 366]

function printTable(header: string[], rows: string[][]): void {
  console.log([header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n'), '\n')
}

const byLead = (scores: Score[], text: (scores: Score[]) => string): string[] =>
  LEADS.map((lead) => text(scores.filter((score) => score.lead === lead)))
const ratioText = (scores: Score[]): string => ratioOf(scores).toFixed(2)
const shareText = (key: keyof Score) => (scores: Score[]) =>
  `${(100 * mean(scores.map((score) => score[key]))).toFixed(0)}%`

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      sun: { type: 'string' },
      tuning: { type: 'boolean' },
      weights: { type: 'boolean' },
      every: { type: 'string', default: '5' },
    },
  })
  if (!positionals.length) throw new Error("Give the path of SMARD's hourly wholesale prices for 2024.")
  const names = values.tuning || values.weights ? TUNING_ZONES : REPORTED_ZONES
  const zones = await Promise.all(names.map((name) => readZone(positionals[0], name)))
  const sun = values.sun ? await readSun(values.sun) : undefined
  if (values.weights) return console.log(fitStartingWeights(zones, sun))

  const every = Number(values.every)
  // Each zone starts a day later, so that together they meet every day.
  const datesOf = (zone: number): string[] =>
    range(0, SPAN_DAYS)
      .filter((k) => k % every === zone % every)
      .map((k) => addDays(FIRST_DAY, k))
  const scores = KNOWN_DAYS.map((known) =>
    zones.map((history, zone) => datesOf(zone).flatMap((from) => scoreForecast(history, from, known))),
  )
  const [shortest, longest] = [scores[0], scores[scores.length - 1]]
  const leads = LEADS.map((lead) => `Day ${lead}`)
  const errorText = (each: Score[]): string => mean(each.map(({ error }) => error)).toFixed(1)
  printTable(
    ['Zone', ...leads, 'Error on day 1'],
    longest.map((each, zone) => [names[zone], ...byLead(each, ratioText), byLead(each, errorText)[0]]),
  )
  printTable(
    ['Days of prices', ...leads],
    scores.map((each, k) => [each === longest ? 'All' : String(KNOWN_DAYS[k]), ...byLead(each.flat(), ratioText)]),
  )
  printTable(
    ['Within P10 to P90', ...leads],
    [longest, scores[2], scores[1], shortest].flatMap((each) =>
      (['prices', 'changes', 'dip'] as const).map((key) => [
        `${key}, from ${each === longest ? 'all' : KNOWN_DAYS[scores.indexOf(each)]} days`,
        ...byLead(each.flat(), shareText(key)),
      ]),
    ),
  )
  if (!sun) return
  const dates = datesOf(0).filter((date) => date in sun)
  const [without, withSun] = [{}, sun].map((each) =>
    ratioText(dates.flatMap((from) => scoreForecast(zones[0], from, 366, each))),
  )
  console.log(`${names[0]}, day 1, on ${dates.length} days: ${without} from prices alone, ${withSun} with the sun.`)
}

void main()
