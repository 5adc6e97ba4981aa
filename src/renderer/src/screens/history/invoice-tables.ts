import type { SheetTable, TableCell } from '../../../../contract/file-jobs'
import { INVOICE_ITEMS, type Invoice, type InvoiceLine } from '../../../../core/market/settlement'
import type { Site } from '../../../../core/site/schema'
import type { MonthInvoice } from '../../../../workflow/invoice'

/** The lines that have anything on them. */
export const billedLines = ({ lines }: Invoice): InvoiceLine[] =>
  lines.filter(({ item, mwh, amount }) => Math.abs(amount) >= 0.005 || (item !== 'fees' && Math.abs(mwh) >= 0.0005))

/** In MW for the peak, and else in MWh. */
export const quantityOf = ({ mw, mwh }: InvoiceLine): number => mw ?? mwh

/** What a unit cost or fetched on average. */
export function unitPriceOf(line: InvoiceLine): number | undefined {
  const sign = line.item === 'long' || line.item === 'export' ? -1 : 1
  return Math.abs(quantityOf(line)) < 0.0005 ? undefined : (sign * line.amount) / quantityOf(line)
}

export function invoiceTables({ name, currency }: Site, { invoice, unsettled }: MonthInvoice): SheetTable[] {
  if (!invoice) return []
  const cells = (line: InvoiceLine): TableCell[] => [
    ...[INVOICE_ITEMS[line.item], quantityOf(line), line.mw === undefined ? 'MWh' : 'MW'],
    ...[unitPriceOf(line) ?? null, line.amount],
  ]
  const columns: SheetTable['columns'] = [
    { title: 'Item' },
    { title: 'Quantity', format: 'energy' },
    { title: 'Unit' },
    { title: `Mean price (${currency})`, format: 'money' },
    { title: `Amount (${currency})`, format: 'money' },
  ]
  const total = ['Total', null, null, null, invoice.total]
  return [
    {
      ...{ name: 'Invoice', title: `${name}, ${invoice.from} to ${invoice.to}`, columns, total },
      rows: billedLines(invoice).map(cells),
      notes: [...invoice.notes, ...unsettled.map(({ date, reason }) => `${date} is left out. ${reason}`)],
    },
    {
      name: 'Days',
      columns: [{ title: 'Date', format: 'date' }, ...columns],
      rows: invoice.days.flatMap((day) => billedLines(day).map((line) => [day.from, ...cells(line)])),
      total: ['Total', null, ...total.slice(1)],
    },
  ]
}
