// Scores the learnt ranges of the sun against plain ones, each day learnt from the days before it alone.
// npx tsx bench/learning.ts HISTORY --zone Asia/Seoul --peak-mw 1 [the options of `sunmill backtest` for --history]
import { Command } from 'commander'
import { loadPast } from '../src/cli/history-option'
import { addSeriesOptions } from '../src/cli/series-options'
import { figure, print, table } from '../src/cli/terminal'
import { OUTCOMES, outcomesOf, type Outcomes, type SolarSeries } from '../src/core/forecast/forecast'
import { learnSun } from '../src/core/forecast/learning/learn'
import type { SunDay } from '../src/core/forecast/learning/sun-day'
import { score } from '../src/core/forecast/learning/trust'
import { mean, quantile, range } from '../src/core/numbers'
import type { Site } from '../src/core/site/schema'

/** The plain method needs so many days, so every method is scored from then on. */
const WARM_UP_DAYS = 30

type Method = (day: SunDay, before: SunDay[]) => { deciles: Outcomes; outcomes: Outcomes; persistence?: number }

const plain = (deciles: Outcomes): ReturnType<Method> => ({ deciles, outcomes: deciles })

const hourlyQuantiles =
  (days: number): Method =>
  (day, before) =>
    plain(
      day.actualMwh.map((_, t) => {
        const seen = before.slice(-days).map(({ actualMwh }) => actualMwh[t] ?? 0)
        return range(0, OUTCOMES).map((k) => quantile(seen, (k + 1) / 10))
      }),
    )

function methodsFor(site: Site, history: SunDay[]): Record<string, Method> {
  const centre = (day: SunDay): SolarSeries => ({ value: day.forecast?.value ?? [] })
  const { peakMw } = site.pv ?? {}
  return {
    "Each hour's quantiles, last 72 hours": hourlyQuantiles(3),
    "Each hour's quantiles, last 30 days": hourlyQuantiles(30),
    'Learnt from measurements': (day, before) => learnSun(site, before, day.date),
    'The same, without the day before': (day, before) => learnSun(site, before.slice(0, -1), day.date),
    ...(history.every(({ forecast }) => forecast) && {
      'Point forecast, default spread': (day) => plain(outcomesOf(centre(day), peakMw)),
      'Point forecast, learnt spread': (day, before) => learnSun(site, before, day.date, centre(day)),
    }),
    ...(history.every(({ forecast }) => forecast?.p10) && {
      "Provider's P10 and P90": (day) => plain(outcomesOf(day.forecast ?? centre(day), peakMw)),
      "Provider's P10 and P90, corrected": (day, before) => learnSun(site, before, day.date, day.forecast),
    }),
  }
}

async function main(file: string, options: { zone: string; peakMw: number }): Promise<void> {
  const frame = { format: 1, name: 'Park', currency: 'EUR', stepMinutes: 60 } as const
  const site = {
    ...frame,
    timeZone: options.zone,
    pv: { peakMw: options.peakMw },
    products: [],
    machines: [],
    demand: [],
  }
  const { history } = await loadPast({ ...options, history: file }, site)
  const rows = Object.entries(methodsFor(site, history)).map(([name, method]) => {
    const days = range(WARM_UP_DAYS, history.length).map((k) => ({
      ...history[k],
      ...method(history[k], history.slice(0, k)),
    }))
    const { coverage, pinball, bias } = score(days)
    const persistence = days.flatMap((day) => day.persistence ?? [])
    return [
      name,
      figure(100 * coverage, 1),
      figure(100 * pinball, 2),
      figure(100 * bias, 1),
      persistence.length ? figure(mean(persistence), 2) : '',
    ]
  })
  print([
    `${history.length - WARM_UP_DAYS} days`,
    ...table([['Method', 'Coverage %', 'Pinball %', 'Bias %', 'Persistence'], ...rows]),
  ])
}

const command = new Command()
  .argument('<history>')
  .requiredOption('--zone <IANA>', "the park's time zone")
  .requiredOption('--peak-mw <n>', "the park's peak power", Number)
void addSeriesOptions(command, 'history').action(main).parseAsync()
