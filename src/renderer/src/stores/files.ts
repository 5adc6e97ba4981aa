import { defineStore } from 'pinia'
import type { BoughtPrices, ManyDays } from '../../../contract/reading'
import type { Command } from '../../../workflow/apply'
import { dayOf, type Days } from '../../../workflow/days'
import { daysToFill } from '../../../workflow/week/fill'
import type { Imported, Origin } from '../import/types'
import { useDays } from './days'
import { useHistory } from './history'
import { useHistoryMonths } from './history-months'

type Dated<Value> = ManyDays<Value>['days']

const FIELDS = { actual: 'sun', prices: 'prices', 'intraday-prices': 'intradayPrices' } as const

const sourceOf = ({ fileName, sentence }: Origin): { name: string; note: string } => ({
  name: fileName,
  note: sentence,
})

/** Puts a file into every day that it covers, for any site. Each gives `false`, with a message shown, if that fails. */
export const useFiles = defineStore('files', () => {
  const [days, history, months] = [useDays(), useHistory(), useHistoryMonths()]

  const around = async (siteId: string, date: string): Promise<Days | undefined> =>
    (await days.load(siteId, [date])) ? days.around(siteId, [date]) : undefined

  /** The day that it was read for, and its `others`. */
  async function takeSeries(siteId: string, file: Imported): Promise<boolean> {
    const known = await around(siteId, file.date)
    if (!known || file.kind === 'cleared') return false
    const source = sourceOf(file)
    const filled = <Value>(value: Value, others: Dated<Value> = []): Dated<Value> => [
      { date: file.date, value },
      ...daysToFill(known, file.date, others),
    ]
    if (file.kind === 'forecast') {
      const commands = filled(file.values, file.others).map(async ({ date, value: series }): Promise<Command> => {
        const sun = await history.learn(siteId, dayOf(known, date).site, date, series)
        const { outcomes, deciles, persistence, sentence: spread } = sun
        const forecast = { ...source, series, outcomes, deciles, persistence, spread }
        return { kind: 'import', date, series: { forecast } }
      })
      return days.send(siteId, await Promise.all(commands))
    }
    const commands = filled(file.values, file.others).map(({ date, value: values }): Command => ({
      kind: 'import',
      date,
      series: { [FIELDS[file.kind]]: { ...source, values } },
    }))
    if (!(await days.send(siteId, commands))) return false
    const all = [...(file.others ?? []), { date: file.date, value: file.values }]
    return file.kind !== 'prices' || history.addPrices(siteId, all)
  }

  async function fill<Value>(
    siteId: string,
    from: string,
    inFile: Dated<Value>,
    seriesOf: (value: Value) => Extract<Command, { kind: 'import' }>['series'],
  ): Promise<boolean> {
    const known = await around(siteId, from)
    const open = known ? daysToFill(known, from, inFile) : []
    const commands = open.map(({ date, value }): Command => ({ kind: 'import', date, series: seriesOf(value) }))
    return !!known && days.send(siteId, commands)
  }

  /** Real prices of many days. All go into the history, and those from `from` on into their days too. */
  const takePrices = async (siteId: string, from: string, inFile: Dated<number[]>, origin: Origin): Promise<boolean> =>
    (await history.addPrices(siteId, inFile)) &&
    fill(siteId, from, inFile, (values) => ({ prices: { ...sourceOf(origin), values } }))

  /** A bought forecast. The history keeps it, to tell later how it has held. */
  async function takePriceForecast(
    siteId: string,
    from: string,
    inFile: Dated<BoughtPrices>,
    origin: Origin,
  ): Promise<boolean> {
    const byDate = Object.fromEntries(inFile.map(({ date, value }) => [date, value.prices]))
    const kept = await months.change(siteId, Object.keys(byDate), (day, date) => ({
      ...day,
      boughtPrices: byDate[date],
    }))
    return (
      kept &&
      fill(siteId, from, inFile, ({ prices: values, ...range }) => ({
        priceForecast: { ...sourceOf(origin), values, ...range },
      }))
    )
  }

  return { takeSeries, takePrices, takePriceForecast }
})
