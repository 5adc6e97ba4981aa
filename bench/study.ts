// The paper's study on the example cement plant, as docs/study.md reports it.
// npm run bench:study -- [--minutes 30 | --scenarios N] [--part day-ahead|intraday] [--json FILE]
import fs from 'node:fs'
import path from 'node:path'
import { Command, Option } from 'commander'
import { figure, numberFrom, print } from '../src/cli/terminal'
import { compare, PHASES } from '../src/core/studies/compare/compare'
import { MOST_COMPARE_DAYS, type CompareRequest, type Method } from '../src/core/studies/compare/comparison'
import { outcomesOf } from '../src/core/forecast/forecast'
import { dayInput, type DayInput } from '../src/core/model/input'
import { clamp } from '../src/core/numbers'
import { defaultThreads, Pool } from '../src/engine/pool'
import { EXAMPLE_DATE, exampleSite, exampleSun } from '../src/examples'
import { dayAheadTables, intradayTables, type Cell } from './study-tables'

const PEAKS_MW = [2, 4, 8, 12]
const PILOT_SCENARIOS = 8

interface Part {
  methods: Method[]
  batteryHours: number[]
  dayAheadFactor: number
  tables(cells: Cell[]): string[]
}

const PARTS: Record<string, Part> = {
  'day-ahead': {
    methods: (['ev', 'two-stage', 'sddp'] as const).map((strategy) => ({ strategy, controller: 'mpc' })),
    batteryHours: [3],
    dayAheadFactor: 0.9,
    tables: dayAheadTables,
  },
  intraday: {
    methods: (['fixed', 'look-ahead', 'mpc'] as const).map((controller) => ({ strategy: 'none', controller })),
    batteryHours: [0.5, 3, 6],
    // With no discount ahead, foresight gains only by knowing the sun, as in the paper's intraday problem.
    dayAheadFactor: 1,
    tables: intradayTables,
  },
}

/** The paper's battery holds so many hours of the park's peak, and fills in four. Its errors are independent. */
function studyDay({ dayAheadFactor }: Part, peakMw: number, batteryHours: number): DayInput {
  const site = exampleSite('cement')
  const capacityMwh = batteryHours * peakMw
  site.pv = { peakMw }
  site.battery = { ...site.battery!, capacityMwh, chargeMw: capacityMwh / 4, dischargeMw: capacityMwh / 4 }
  site.tariff = { ...site.tariff!, dayAheadFactor }
  const outcomes = outcomesOf(exampleSun('cement', EXAMPLE_DATE, site).forecast)
  return dayInput(site, { date: EXAMPLE_DATE, outcomes, persistence: 0 })
}

const pool = new Pool(path.join(__dirname, '../dist/worker.js'))
const requestOf = (part: Part, peakMw: number, batteryHours: number, days: number): CompareRequest => ({
  day: studyDay(part, peakMw, batteryHours),
  methods: part.methods,
  days,
  bound: false,
})

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1e6
}

/** From a short run of one cell, taking all cores to be free. */
async function scenariosWithin(part: Part, seconds: number): Promise<number> {
  const [cpu, clock] = [cpuSeconds(), Date.now()]
  let planning: number | undefined
  await compare(requestOf(part, 8, 3, PILOT_SCENARIOS), pool, ({ phase }) => {
    if (phase === PHASES.days) planning ??= cpuSeconds() - cpu
  })
  planning ??= 0
  const perScenario = (cpuSeconds() - cpu - planning) / PILOT_SCENARIOS
  const perCell =
    ((seconds - (Date.now() - clock) / 1000) * defaultThreads()) / (PEAKS_MW.length * part.batteryHours.length)
  return clamp(Math.floor((perCell - planning) / perScenario), 2, MOST_COMPARE_DAYS)
}

async function study(options: { minutes: number; scenarios?: number; part?: string; json?: string }): Promise<void> {
  const names = options.part ? [options.part] : Object.keys(PARTS)
  const results: Record<string, Cell[]> = {}
  for (const name of names) {
    const part = PARTS[name]
    const scenarios = options.scenarios ?? (await scenariosWithin(part, (60 * options.minutes) / names.length))
    const began = cpuSeconds()
    const cells = PEAKS_MW.flatMap((peakMw) =>
      part.batteryHours.map(async (batteryHours): Promise<Cell> => {
        const comparison = await compare(requestOf(part, peakMw, batteryHours, scenarios), pool)
        process.stderr.write(`${name}: ${peakMw} MWp with ${batteryHours} h is done\n`)
        return { peakMw, batteryHours, comparison }
      }),
    )
    results[name] = await Promise.all(cells)
    if (options.json) fs.writeFileSync(options.json, JSON.stringify(results))
    const minutes = figure((cpuSeconds() - began) / 60, 1)
    print([`## ${name}: ${scenarios} scenarios, ${minutes} CPU minutes`, '', ...part.tables(results[name])])
  }
}

void new Command('study')
  .option('--minutes <n>', 'take as many scenarios as fit in this time', numberFrom(1, Infinity), 30)
  .option('--scenarios <n>', 'take this many, however long they need', numberFrom(2, MOST_COMPARE_DAYS, true))
  .addOption(new Option('--part <name>', 'only one half of the study').choices(Object.keys(PARTS)))
  .option('--json <file>', 'also write every comparison')
  .action(study)
  .parseAsync()
  .finally(() => pool.close())
