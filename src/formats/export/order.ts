import type { OrderContent, OrderExport, SheetTable } from '../../contract/file-jobs'
import type { NamedBytes } from '../../contract/named-bytes'
import { InputError } from '../../core/errors'
import { bidList, bidSheet } from './bid-tables'
import { delimitedText } from './delimited'
import { fileName } from './file-name'
import { internalSheets } from './internal-tables'
import { orderSheets } from './order-tables'
import { supplierTable } from './supplier-table'
import { tablesWorkbook } from './workbook'

type Request = OrderExport & { content?: OrderContent; locale?: string }

/** A file's sheets and the start of its name. Text takes the first sheet alone. */
function contentOf(order: Request): [name: string, sheets: SheetTable[]] {
  if (!order.content) return ['Order', orderSheets(order)]
  if (order.content === 'internal') return ['Internal plan', internalSheets(order)]
  const table = { supplier: supplierTable, bids: bidSheet, 'bid-list': bidList }[order.content](order)
  return [table.name === 'Order' ? 'Supplier order' : table.name, [table]]
}

/** As a workbook or as CSV. The CSV has no total, so that a supplier's system can take every line. */
export async function exportOrder(order: Request & { format: 'xlsx' | 'csv' }): Promise<NamedBytes> {
  if (order.content === 'internal' && order.format === 'csv')
    throw new InputError('The internal plan has several sheets, which CSV cannot hold. Save it as .xlsx.')
  const dates = [order, ...(order.laterDays ?? []).slice(-1)].map(({ day }) => day.date).join(' to ')
  const [title, sheets] = contentOf(order)
  const name = fileName(`${title} ${dates} ${order.day.site.name}`, order.format)
  if (order.format === 'xlsx') return { name, bytes: await tablesWorkbook(sheets, `${dates}, ${order.day.site.name}`) }
  const text = delimitedText(sheets[0], order.locale)
  // Excel needs the byte-order mark to read a currency sign; other programs are better off without it.
  return { name, bytes: new TextEncoder().encode(/[^\r\n -~]/.test(text) ? `\uFEFF${text}` : text) }
}

/** Tab-separated, as spreadsheets paste it. */
export const orderText = (order: Request): string => delimitedText(contentOf(order)[1][0], order.locale, '\t')
