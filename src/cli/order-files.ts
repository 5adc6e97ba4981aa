import path from 'node:path'
import type { Command } from 'commander'
import { version } from '../../package.json'
import type { OrderContent, OrderedDay, OrderExport } from '../contract/file-jobs'
import { InputError } from '../core/errors'
import { fitToSheet } from '../core/market/bid-steps'
import { auctionOf } from '../core/market/bids'
import { daysOf, inputOver } from '../core/model/input'
import type { WeekPlan } from '../core/plan/week'
import type { Plant } from '../core/site/schema'
import { writeUserFile } from '../disk/user-files'
import { exportOrder } from '../formats/export/order'
import type { LoadedDay } from './day-inputs'
import { warn } from './terminal'

const FILES = {
  supplierOrder: ['--supplier-order', 'supplier', 'the order or nomination alone, as .xlsx or .csv'],
  bids: ['--bids', 'bids', 'the bids with prices across and periods down, as .xlsx or .csv'],
  bidList: ['--bid-list', 'bid-list', 'the bids with a row for each point, as .xlsx or .csv'],
  internal: ['--internal', 'internal', 'costs, purchases and production, as .xlsx'],
} as const satisfies Record<string, [flag: string, content: OrderContent, what: string]>

export type OrderFileOptions = Partial<Record<keyof typeof FILES | 'orders', string>> & { limitPrices?: boolean }

const askedFor = (options: OrderFileOptions): { flag: string; content: OrderContent; file: string }[] =>
  Object.entries(FILES).flatMap(([key, [flag, content]]) => {
    const file = options[key as keyof typeof FILES]
    return file ? [{ flag, content, file }] : []
  })

export function addOrderFileOptions(command: Command): Command {
  for (const [flag, content, what] of Object.values(FILES))
    command.option(`${flag} <file>`, `write ${what}`, (file) => {
      const endings = content === 'internal' ? ['.xlsx'] : ['.xlsx', '.csv']
      if (endings.some((ending) => file.toLowerCase().endsWith(ending))) return file
      throw new InputError(`${flag} cannot write "${file}". Give a name that ends in ${endings.join(' or ')}.`)
    })
  return command
}

/** Refuses before the search what could not be written after it. */
export function checkOrderFiles(options: OrderFileOptions, site: Plant): void {
  const flags = new Map(options.orders ? [[path.resolve(options.orders), '--orders']] : [])
  for (const { flag, content, file } of askedFor(options)) {
    if (content.startsWith('bid') && !auctionOf(site))
      throw new InputError(
        `${flag} needs an auction, and "${site.name}" has none. Add market.auction to the site, or use --supplier-order.`,
      )
    const other = flags.get(path.resolve(file))
    if (other) throw new InputError(`${other} and ${flag} both name "${file}". Give each its own file.`)
    flags.set(path.resolve(file), flag)
  }
}

function orderOf({ limitPrices }: OrderFileOptions, { day, files }: LoadedDay, plan: WeekPlan): OrderExport {
  const [first, ...laterDays] = plan.days.flatMap((each, k): OrderedDay[] => {
    if (!each.ordered) return []
    const { steps, bids, breakdown, opening } = each
    const limits = limitPrices ? each.limitPrices : undefined
    return [{ day: inputOver(day, [daysOf(day)[k]], opening), steps, bids, breakdown, limitPrices: limits }]
  })
  const { strategy, seed, caution, expectedCost } = plan
  return { ...first, laterDays, assumptions: { strategy, seed, version, files, caution, expectedCost } }
}

export async function writeOrderFiles(options: OrderFileOptions, loaded: LoadedDay, plan: WeekPlan): Promise<void> {
  const order = orderOf(options, loaded, plan)
  for (const { content, file } of askedFor(options)) {
    const { bytes } = await exportOrder({ ...order, content, format: /\.csv$/i.test(file) ? 'csv' : 'xlsx' })
    await writeUserFile(file, bytes)
  }
  const auction = options.bids && auctionOf(order.day.site)
  const bids = [order, ...(order.laterDays ?? [])].flatMap((day) => day.bids ?? [])
  const merged = auction ? bids.filter((bid) => fitToSheet(bid, auction) !== bid).length : 0
  if (merged)
    warn(
      `A step takes two points in "${options.bids}", so ${merged} of its curves lost their smallest steps. --bid-list keeps them all.`,
    )
}
