import { AUCTION } from '../model/grid/fields'
import type { Window } from '../time/windows'
import type { SitePath } from './fields'
import { nameIn } from './names'
import { nearest, quoted, valueAt, type SiteFault } from './fault'
import { productReferences } from './references'
import type { Machine, Site } from './schema'

type Faults = Generator<SiteFault>

/** What is wrong across the fields of a well-shaped site. A reading outside its band is not: the plan brings it back. */
export function* crossFaults(site: Site): Faults {
  yield* ids(site, 'products')
  yield* ids(site, 'machines')
  yield* references(site)
  yield* products(site)
  for (const [i, machine] of site.machines.entries())
    for (const { path, message } of machineFaults(machine)) yield { path: ['machines', i, ...path], message }
  for (const [k, [a, b]] of (site.incompatible ?? []).entries())
    if (a === b) yield { path: ['incompatible', k, 1], message: 'A product cannot exclude itself. Choose another one.' }
  yield* battery(site)
  for (const [path, window] of windowsOf(site)) yield* windowFaults(path, window)
  const { minPrice = AUCTION.minPrice, maxPrice = AUCTION.maxPrice } = site.market?.auction ?? {}
  if (minPrice >= maxPrice)
    yield {
      path: ['market', 'auction', 'minPrice'],
      message: `Must be under the highest price (${maxPrice}). Lower it, or raise that.`,
    }
}

type Days = Window & { date?: string }

/** Everything that holds on chosen days. */
function windowsOf(site: Site): [SitePath, Days][] {
  const lists: SitePath[] = [
    ...site.machines.flatMap((_, i) => [
      ['machines', i, 'shifts'],
      ['machines', i, 'unavailable'],
    ]),
    ...['demand', 'baseLoadMw', 'tariff.bands', 'grid.feePerMwh', 'grid.peakWindows', 'market.blocks'].map((key) =>
      key.split('.'),
    ),
  ]
  return lists.flatMap((path) => {
    const list = valueAt(site, path)
    return Array.isArray(list) ? list.map((window: Days, k): [SitePath, Days] => [[...path, k], window]) : []
  })
}

function* windowFaults(path: SitePath, window: Days): Faults {
  for (const key of ['months', 'weekdays'] as const)
    if (window[key]?.length === 0)
      yield { path: [...path, key], message: 'With none chosen it never holds. Choose at least one.' }
  if (window.firstDate && window.lastDate && window.lastDate < window.firstDate)
    yield { path: [...path, 'lastDate'], message: `Lies before the first day (${window.firstDate}). Swap the two.` }
  if (window.date && window.weekdays)
    yield { path: [...path, 'weekdays'], message: 'A delivery has a date or weekdays, not both. Remove one of them.' }
}

/** Ids key plain objects, on which these names already mean something. */
export const isReservedId = (id: string): boolean => id in Object.prototype

/** The positions whose key came earlier too. */
function repeats(keys: string[]): number[] {
  const seen = new Set<string>()
  return keys.flatMap((key, k) => (seen.size === seen.add(key).size ? [k] : []))
}

function* ids(site: Site, list: 'products' | 'machines'): Faults {
  const all = site[list].map((item) => item.id)
  for (const k of repeats(all))
    yield { path: [list, k, 'id'], message: `${quoted(all[k])} is used twice. Give each its own id.` }
  for (const [k, id] of all.entries())
    if (isReservedId(id))
      yield { path: [list, k, 'id'], message: `${quoted(id)} is a reserved word. Choose another id.` }
}

function* references(site: Site): Faults {
  const all = site.products.map((product) => product.id)
  const known = new Set(all)
  for (const [path, id] of productReferences(site)) {
    if (known.has(id)) continue
    const remedy = all.length ? `Did you mean ${quoted(nearest(id, all))}? Else add it` : 'Add it'
    yield { path, message: `No product has the id ${quoted(id)}. ${remedy} to the products.` }
  }
}

function* products(site: Site): Faults {
  for (const [j, { minStock = 0, maxStock = Infinity }] of site.products.entries())
    if (minStock > maxStock)
      yield {
        path: ['products', j, 'minStock'],
        message: `Is above the most stock (${maxStock}). Lower it, or raise that.`,
      }
  const loop = inputLoop(site)
  if (loop)
    yield {
      path: ['products', site.products.findIndex((product) => product.id === loop[0]), 'inputs', loop[1]],
      message: `A product cannot be made from itself (${loop
        .slice(0, 8)
        .map((id) => nameIn(site.products, id))
        .join(' from ')}). Remove one of these inputs.`,
    }
}

/** Products that are made from one another in a ring, the first one again at the end. */
function inputLoop(site: Site): string[] | undefined {
  const inputs = new Map(site.products.map((product) => [product.id, Object.keys(product.inputs ?? {})]))
  for (const start of inputs.keys()) {
    const trail = [start]
    const onTrail = new Set(trail)
    while (trail.length) {
      const next = inputs.get(trail[trail.length - 1])?.pop()
      if (next === undefined) onTrail.delete(trail.pop() ?? '')
      else if (onTrail.has(next)) return [...trail.slice(trail.indexOf(next)), next]
      else {
        trail.push(next)
        onTrail.add(next)
      }
    }
  }
  return undefined
}

function* machineFaults({ modes, changeovers = [], initial }: Machine): Faults {
  const made = modes.map((mode) => mode.product)
  for (const [k, mode] of modes.entries()) {
    const other = modes
      .slice(0, k)
      .find(
        ({ product, minRate, maxRate }) =>
          product === mode.product && minRate <= mode.maxRate && mode.minRate <= maxRate,
      )
    if (other)
      yield {
        path: ['modes', k, 'product'],
        message: `The machine lists this product twice, and these rates overlap the other speed's (${other.minRate} to ${other.maxRate}). Leave a gap between the two, or keep one.`,
      }
  }
  for (const [k, { minRate, maxRate }] of modes.entries())
    if (minRate > maxRate)
      yield {
        path: ['modes', k, 'minRate'],
        message: `Is above the fastest rate (${maxRate}). Lower it, or raise that.`,
      }
  for (const [k, { from, to }] of changeovers.entries())
    if (from === to)
      yield { path: ['changeovers', k, 'to'], message: 'A changeover leads to another product. Choose one.' }
  for (const k of repeats(changeovers.map(({ from, to }) => JSON.stringify([from, to]))))
    yield { path: ['changeovers', k, 'to'], message: 'This changeover is listed twice. Keep one of the two.' }
  if (initial?.product && !made.includes(initial.product))
    yield { path: ['initial', 'product'], message: 'The machine does not make this product. Choose one that it makes.' }
}

function* battery({ battery }: Site): Faults {
  if (!battery) return
  for (const key of ['minMwh', 'endTargetMwh'] as const)
    if ((battery[key] ?? 0) > battery.capacityMwh)
      yield {
        path: ['battery', key],
        message: `Is above the capacity (${battery.capacityMwh} MWh). Lower it, or raise that.`,
      }
}
