import { isReservedId } from './checks'
import type { SitePath } from './fields'
import { nameOf } from './names'
import { redirectReferences } from './references'
import type { Machine, Site } from './schema'
import { copyOf } from './normalise'

export const emptySite = (name: string, timeZone: string, currency: string): Site => ({
  format: 1,
  name,
  timeZone,
  currency,
  stepMinutes: 60,
  planning: { days: 7 },
  products: [],
  machines: [],
  demand: [],
})

/** `wanted`, or else the first of "wanted 2", "wanted 3", … that is free. */
export function freeName(wanted: string, taken: readonly string[], joint = ' '): string {
  let name = wanted
  for (let k = 2; taken.includes(name) || isReservedId(name); k++) name = `${wanted}${joint}${k}`
  return name
}

/** The editor's id for a product or machine that has not been saved yet. */
const UNSAVED = 'unsaved item'
export const unsavedId = (items: readonly { id: string }[]): string =>
  freeName(
    UNSAVED,
    items.map((item) => item.id),
  )

/** Gives unsaved products and machines ids made from their names. Saved ids never change: stored days refer to them. */
export function withLastingIds(draft: Site): Site {
  const site = copyOf(draft)
  const rename = (items: { id: string; name?: string }[], fallback: string): Map<string, string> => {
    const renamed = new Map<string, string>()
    for (const item of items.filter(({ id }) => id.startsWith(UNSAVED))) {
      const words = item.name?.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [fallback]
      const id = freeName(
        words.join('-'),
        items.map((other) => other.id),
        '-',
      )
      renamed.set(item.id, id)
      item.id = id
    }
    return renamed
  }
  rename(site.machines, 'machine')
  const products = rename(site.products, 'product')
  redirectReferences(site, (id) => products.get(id))
  return site
}

/** What goes with a product when it is removed, in a planner's words. */
export function usesOf(site: Site, id: string): string[] {
  const names = (items: { id: string; name?: string }[]): string => items.map(nameOf).join(', ')
  const makers = names(site.machines.filter((machine) => machine.modes.some((mode) => mode.product === id)))
  const users = names(site.products.filter((product) => Object.hasOwn(product.inputs ?? {}, id)))
  return [
    makers && `its rates and changeovers on ${makers}`,
    users && `its use in ${users}`,
    site.demand.some((demand) => demand.product === id) ? 'its usual deliveries' : '',
    site.incompatible?.some((pair) => pair.includes(id)) ? 'its "never at the same time" pairs' : '',
  ].filter(Boolean)
}

/** Takes a product off a machine, with its changeovers and its place in the midnight state. Changes `machine`. */
export function stopMaking(machine: Machine, id: string): void {
  machine.modes = machine.modes.filter((mode) => mode.product !== id)
  machine.changeovers &&= machine.changeovers.filter(({ from, to }) => from !== id && to !== id)
  if (machine.initial?.product === id) delete machine.initial
  if (machine.initial?.lastProduct === id) delete machine.initial.lastProduct
}

/** Removes a product and all that names it. A machine left with nothing to make stays, for the planner to settle. Changes `site`. */
export function removeProduct(site: Site, id: string): void {
  site.products = site.products.filter((product) => product.id !== id)
  for (const { inputs } of site.products) if (inputs) Reflect.deleteProperty(inputs, id)
  for (const machine of site.machines) stopMaking(machine, id)
  site.incompatible &&= site.incompatible.filter((pair) => !pair.includes(id))
  site.demand = site.demand.filter((demand) => demand.product !== id)
}

/** Groups and lists that say nothing when they are empty. */
const OPTIONAL_GROUPS = new Set(['inputs', 'changeovers', 'unavailable', 'incompatible', 'grid', 'market', 'planning'])

export const withoutEmptyGroups = (site: Site): Site =>
  JSON.parse(JSON.stringify(site), (key, value: unknown) =>
    OPTIONAL_GROUPS.has(key) && typeof value === 'object' && !Object.keys(value ?? {}).length ? undefined : value,
  ) as Site

/** Makes the groups on the way where they are missing. Changes `site`. */
export function setValue(site: Site, path: SitePath, value: unknown): void {
  type Group = Record<string | number, unknown>
  const group = path.slice(0, -1).reduce((outer: Group, key) => (outer[key] ??= {}) as Group, site)
  group[path[path.length - 1]] = value
}
