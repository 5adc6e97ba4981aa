import { DateTime } from 'luxon'
import type { OrderedDay, OrderExport, TableCell, TableColumn } from '../../contract/file-jobs'
import type { DayInput } from '../../core/model/input'
import { round, sum } from '../../core/numbers'
import type { Plant } from '../../core/site/schema'
import { deliveryDay } from '../../core/time/day'
import { MINUTE } from '../time/zone'

/** A spreadsheet's dates cannot hold an offset, so local times are text, and the UTC start is a real date. */
export const localText = (instant: number, { timeZone: zone }: Plant): string =>
  DateTime.fromMillis(instant, { zone, locale: 'en-US' }).toFormat('yyyy-MM-dd HH:mm ZZ')

export const column = (title: string, format: TableColumn['format']): TableColumn => ({ title, format })

export const totals = (rows: TableCell[][], columns: TableColumn[], summed: (at: number) => boolean): TableCell[] =>
  columns.map((_, at) =>
    at === 0 ? 'Total' : summed(at) ? round(sum(rows.map((row) => Number(row[at] ?? 0))), 6) : null,
  )

export const orderedDays = (order: OrderExport): OrderedDay[] => [order, ...(order.laterDays ?? [])]

export const PERIOD_COLUMNS = [
  column('Delivery date', 'date'),
  column('Period', 'integer'),
  column('Local start', 'text'),
  column('Local end', 'text'),
  column('UTC start', 'time'),
]

/** The cells under `PERIOD_COLUMNS`, for each period of a day. */
export const periodCells = ({ site, date }: DayInput): TableCell[][] =>
  deliveryDay(date, site).steps.map(({ startMs }, t) => [
    ...[date, t + 1, localText(startMs, site), localText(startMs + site.stepMinutes * MINUTE, site)],
    `${new Date(startMs).toISOString().slice(0, 19)}Z`,
  ])
