import type { OrderExport } from '../../contract/file-jobs'
import type { NamedBytes } from '../../contract/named-bytes'
import { delimitedText } from './delimited'
import { fileName } from './file-name'
import { orderSheets, orderTable } from './order-tables'
import { tablesWorkbook } from './workbook'

/** The order as a workbook or as CSV. The CSV has no total, so that a supplier's system can take every line. */
export async function exportOrder(
  order: OrderExport & { format: 'xlsx' | 'csv'; locale?: string },
): Promise<NamedBytes> {
  const dates = [order, ...(order.laterDays ?? []).slice(-1)].map(({ day }) => day.date).join(' to ')
  const name = fileName(`Order ${dates} ${order.day.site.name}`, order.format)
  if (order.format === 'xlsx')
    return { name, bytes: await tablesWorkbook(orderSheets(order), `${dates}, ${order.day.site.name}`) }
  const text = delimitedText(orderTable(order), order.locale)
  // Excel needs the byte-order mark to read a currency sign; other programs are better off without it.
  return { name, bytes: new TextEncoder().encode(/[^\r\n -~]/.test(text) ? `\uFEFF${text}` : text) }
}

/** Tab-separated, as spreadsheets paste it. */
export const orderText = (order: OrderExport & { locale?: string }): string =>
  delimitedText(orderTable(order), order.locale, '\t')
