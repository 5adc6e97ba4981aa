// Shows that reading takes time and memory in step with the file. Each file is read in a process of its own.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { utils, write } from '@e965/xlsx'
import { range } from '../src/core/numbers'
import { readPrices } from '../src/formats/read'

const YEARS = [1, 2, 5]
const FIRST_MS = Date.parse('2020-12-31T23:00Z')
const SITE = { timeZone: 'Europe/Brussels', stepMinutes: 15, currency: 'EUR' } as const

const utc = (quarter: number): string => `${new Date(FIRST_MS + quarter * 900_000).toISOString().slice(0, 16)}Z`
const price = (quarter: number): number => ((quarter * 7919) % 20_000) / 100
const header = ['time', 'price', ...range(0, 4).map((k) => `load ${k}`)]
const row = (quarter: number): (string | number)[] => [utc(quarter), ...range(0, 5).map((k) => price(quarter + k))]

function entsoeDay(day: number): string {
  const points = range(0, 96).map(
    (k) => `<Point><position>${k + 1}</position><price.amount>${price(96 * day + k)}</price.amount></Point>`,
  )
  const interval = `<timeInterval><start>${utc(96 * day)}</start><end>${utc(96 * day + 96)}</end></timeInterval>`
  return `<TimeSeries><currency_Unit.name>EUR</currency_Unit.name><Period>${interval}<resolution>PT15M</resolution>${points.join('\n')}</Period></TimeSeries>`
}

const FORMATS: Record<string, (days: number) => string | Buffer> = {
  CSV: (days) => [header, ...range(0, 96 * days).map(row)].join('\n'),
  JSON: (days) => JSON.stringify(range(0, 96 * days).map((quarter) => ({ time: utc(quarter), price: price(quarter) }))),
  XML: (days) => `<Publication_MarketDocument>${range(0, days).map(entsoeDay).join('')}</Publication_MarketDocument>`,
  xlsx: (days) =>
    write(utils.book_new(utils.aoa_to_sheet([header, ...range(0, 96 * days).map(row)], { dense: true })), {
      type: 'buffer',
      compression: true,
    }),
}

interface Cost {
  seconds: number
  megabytes: number
  days: number
}

/** Opens the file and cuts every day. Processor time is used, because it changes little when the computer is busy. */
async function measure(file: string): Promise<Cost> {
  const [cpu, memory] = [process.cpuUsage(), process.memoryUsage.rss()]
  const { days } = (await readPrices({ name: 'bench', bytes: fs.readFileSync(file) }, SITE)).days()
  const { user, system } = process.cpuUsage(cpu)
  // Linux hands a child its parent's high-water mark in `resourceUsage`, so the child's own is read where it exists.
  const status = fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : ''
  const peakKb = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS)
  return { seconds: (user + system) / 1e6, megabytes: (peakKb * 1024 - memory) / 1e6, days: days.length }
}

function main(): void {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sunmill-reading-'))
  const file = path.join(folder, 'prices')
  console.log('Format  Years  File MB  Days  Seconds      ×  Memory MB      ×')
  for (const [format, make] of Object.entries(FORMATS)) {
    let first: Cost | undefined
    for (const years of YEARS) {
      fs.writeFileSync(file, make(365 * years))
      const cost: Cost = JSON.parse(
        execFileSync(process.execPath, [...process.execArgv, process.argv[1], file], { encoding: 'utf8' }),
      )
      first ??= cost
      const cells: [number, number, number][] = [
        [years, 0, 7],
        [fs.statSync(file).size / 1e6, 1, 9],
        [cost.days, 0, 6],
        [cost.seconds, 2, 9],
        [cost.seconds / first.seconds, 1, 7],
        [cost.megabytes, 0, 11],
        [cost.megabytes / first.megabytes, 1, 7],
      ]
      console.log(
        format.padEnd(6) + cells.map(([value, decimals, width]) => value.toFixed(decimals).padStart(width)).join(''),
      )
    }
  }
  fs.rmSync(folder, { recursive: true })
}

if (process.argv[2]) void measure(process.argv[2]).then((cost) => console.log(JSON.stringify(cost)))
else main()
