import type { OrderedDay, OrderExport, SheetTable, TableCell, TableColumn } from '../../contract/file-jobs'
import { dayPrices } from '../../core/market/prices'
import type { Step } from '../../core/model/schedule'
import { round, sum } from '../../core/numbers'
import { nameOf } from '../../core/site/names'
import { deliveryDay } from '../../core/time/day'
import { column, localText, orderedDays, PERIOD_COLUMNS, periodCells, totals } from './periods'

/** The order with its cost: a row per period, and nothing above the header. */
function orderTable(order: OrderExport): SheetTable {
  const { site } = order.day
  const { limitPrices } = order
  const columns = [
    ...PERIOD_COLUMNS,
    ...[column('Power (MW)', 'energy'), column('Energy (MWh)', 'energy')],
    ...[column(`Price (${site.currency}/MWh)`, 'money'), column(`Cost (${site.currency})`, 'money')],
    ...(limitPrices ? [column(`Limit price (${site.currency}/MWh)`, 'money')] : []),
  ]
  const rows = orderedDays(order).flatMap((day) => orderRows(day, Boolean(limitPrices)))
  return { name: 'Orders', columns, rows, total: totals(rows, columns, (at) => at === 6 || at === 8) }
}

function orderRows({ day, steps, limitPrices }: OrderedDay, withLimits: boolean): TableCell[][] {
  const { site, date } = day
  const delivery = deliveryDay(date, site)
  const { dayAhead } = dayPrices(site, delivery, day.prices)
  return periodCells(day).map((cells, t): TableCell[] => {
    const mwh = round(steps[t].dayAheadMwh, 6)
    const limit = limitPrices?.[t] ?? null
    return [
      ...cells,
      ...[round(mwh / delivery.stepHours, 6), mwh, round(dayAhead[t], 6), round(mwh * dayAhead[t], 6)],
      ...(withLimits ? [limit === null ? null : round(limit, 2)] : []),
    ]
  })
}

type StepColumn = [TableColumn, (step: Step) => number | null]

/** A sheet with a row per period. `levels` are the columns that cannot be added up. */
function stepTable(name: string, order: OrderExport, values: StepColumn[], levels: string[] = []): SheetTable {
  const columns = [column('Period', 'integer'), column('Local start', 'text'), ...values.map(([each]) => each)]
  const rows = orderedDays(order).flatMap(({ day, steps }) =>
    steps.map((step, t) => [
      t + 1,
      localText(Date.parse(step.start), day.site),
      ...values.map(([, of]) => of(step)).map((value) => value && round(value, 6)),
    ]),
  )
  return { name, columns, rows, total: totals(rows, columns, (at) => at > 1 && !levels.includes(columns[at].title)) }
}

export function productionTable(order: OrderExport): SheetTable {
  const { machines, products } = order.day.site
  const made = machines.flatMap((machine) =>
    products.flatMap((product): StepColumn[] => {
      const quantity = (step: Step): number =>
        sum(
          step.runs
            .filter((run) => run.machine === machine.id && run.product === product.id)
            .map((run) => run.quantity),
        )
      const title = `${nameOf(machine)}: ${nameOf(product)}${product.unit ? ` (${product.unit})` : ''}`
      return orderedDays(order).some(({ steps }) => steps.some(quantity))
        ? [[column(title, 'number'), (step) => quantity(step) || null]]
        : []
    }),
  )
  return stepTable('Production', order, [...made, [column('Load (MWh)', 'energy'), (step) => step.loadMwh]])
}

export function batteryTable(order: OrderExport): SheetTable {
  const level = 'Level at end (MWh)'
  const energies: [string, (step: Step) => number][] = [
    ['Charge (MWh)', (step) => step.chargeMwh],
    ['Discharge (MWh)', (step) => step.dischargeMwh],
    [level, (step) => step.socMwh],
    ['Solar (MWh)', (step) => step.pvMwh],
    ['Bought ahead (MWh)', (step) => step.dayAheadMwh],
    ['Intraday (MWh)', (step) => step.intradayMwh],
  ]
  return stepTable(
    'Battery',
    order,
    energies.map(([title, of]) => [column(title, 'energy'), of]),
    [level],
  )
}

export function assumptionsTable({ day, laterDays, assumptions, limitPrices }: OrderExport): SheetTable {
  const { site } = day
  const { strategy, seed, version, files, caution, expectedCost } = assumptions
  const rows: [string, TableCell | undefined][] = [
    ['Site', site.name],
    ['Delivery date', day.date],
    ['Last delivery date', laterDays?.at(-1)?.day.date],
    ['Time zone', site.timeZone],
    ['Period length (minutes)', site.stepMinutes],
    ['Strategy', strategy],
    ['Caution (0 to 1)', caution],
    ['Persistence of forecast errors', round(day.persistence, 3)],
    [
      `Expected cost of the ${laterDays?.length ? 'days' : 'day'} (${site.currency})`,
      expectedCost === undefined ? undefined : round(expectedCost, 2),
    ],
    [
      'Day-ahead prices',
      day.prices?.cleared
        ? 'As cleared'
        : day.estimated?.prices
          ? 'A forecast'
          : day.prices?.dayAhead
            ? 'From a price file'
            : "From the site's tariff",
    ],
    ...files.flatMap(({ role, name, reading }): [string, string | undefined][] => [
      [`${role} file`, name],
      [`${role}, as read`, reading],
    ]),
    ['Production and battery', 'As planned for the mean solar forecast. They change with the real sun.'],
    ['Limit price', limitPrices && 'The price above which buying that period ahead no longer pays.'],
    ['Seed', seed],
    ['Sunmill version', version],
  ]
  return {
    name: 'Assumptions',
    columns: [{ title: 'Assumption' }, { title: 'Value' }],
    rows: rows.flatMap(([label, value]) => (value === undefined ? [] : [[label, value]])),
  }
}

export const orderSheets = (order: OrderExport): SheetTable[] => [
  orderTable(order),
  productionTable(order),
  batteryTable(order),
  assumptionsTable(order),
]
