import type { FileJobs, ReadRequest } from '../contract/file-jobs'
import type { DayValues, ReadDay, ReadResult, SeriesKind } from '../contract/reading'
import { readDeliveries } from '../formats/deliveries/read'
import { fileName } from '../formats/export/file-name'
import { exportOrder, orderText } from '../formats/export/order'
import { shiftSheet } from '../formats/export/shift-sheet'
import { tablesWorkbook } from '../formats/export/workbook'
import { QuestionError } from '../formats/question'
import {
  readActual,
  readBaseLoad,
  readCleared,
  readHistory,
  readImbalancePrices,
  readIntradayPrices,
  readMetering,
  readPriceForecast,
  readPrices,
  readSolar,
  type Reader,
  type Source,
} from '../formats/read'
import type { Handlers } from './handler'

export const READERS: { [Kind in SeriesKind]: Reader<DayValues[Kind]> } = {
  forecast: readSolar,
  prices: readPrices,
  'intraday-prices': readIntradayPrices,
  actual: readActual,
  cleared: readCleared,
}

/** A question is a result, not a failure: the window shows it with its answers. */
function asQuestion(error: unknown): ReadResult<never> {
  if (error instanceof QuestionError && error.reading) return { question: error.question, reading: error.reading }
  throw error
}

export async function answered<Day, Value>(
  read: Reader<Day>,
  { file, site, options }: ReadRequest,
  take: (source: Source<Day>) => Value,
): Promise<ReadResult<Value>> {
  try {
    const source = await read(file, site, options)
    return { value: take(source), reading: source.reading }
  } catch (error) {
    return asQuestion(error)
  }
}

/** None in a file that names no date. */
function wholeDays<Day>(source: Source<Day>): { date: string; value: Day }[] {
  try {
    return source.days().days
  } catch (error) {
    if (error instanceof QuestionError) return []
    throw error
  }
}

export const fileHandlers: Handlers<keyof FileJobs> = {
  readDay: ({ kind, date: wanted, fromStep, otherDays, ...request }) =>
    answered<DayValues[SeriesKind], ReadDay>(READERS[kind], request, (source) => {
      const extent = { fromStep, mayEndEarly: kind === 'actual' }
      const date = wanted ?? source.firstWholeDay(extent)
      const others = otherDays ? wholeDays(source).filter((day) => day.date !== date) : undefined
      return { kind, date, values: source.day(date, extent), others } as ReadDay
    }),
  readHistory: (request) => answered(readHistory, request, (source) => source.days()),
  readPriceHistory: (request) => answered(readPrices, request, (source) => source.days()),
  readPriceForecast: (request) => answered(readPriceForecast, request, (source) => source.days()),
  readImbalancePrices: (request) => answered(readImbalancePrices, request, (source) => source.days()),
  readBaseLoad: (request) => answered(readBaseLoad, request, (source) => source.days()),
  readMetering: (request) => answered(readMetering, request, (source) => source.days()),
  readDeliveries: ({ file, site, options, firstDay }) =>
    readDeliveries(file, site, options, firstDay).then(
      ({ deliveries, reading }) => ({ value: deliveries, reading }),
      asQuestion,
    ),
  exportOrder,
  orderText: async (order) => orderText(order),
  shiftSheet: async (input) => shiftSheet(input),
  exportTables: async ({ name, sheets }) => ({
    name: fileName(name.replace(/\.xlsx$/i, ''), 'xlsx'),
    bytes: await tablesWorkbook(sheets),
  }),
}
