import type { SitePath } from './fields'
import { valueAt } from './fault'
import type { Site } from './schema'

/** Every place that names a product. */
export function* productReferences(site: Site): Generator<[SitePath, string]> {
  for (const [j, product] of site.products.entries())
    for (const id of Object.keys(product.inputs ?? {})) yield [['products', j, 'inputs', id], id]
  for (const [i, machine] of site.machines.entries()) {
    for (const [k, mode] of machine.modes.entries()) yield [['machines', i, 'modes', k, 'product'], mode.product]
    for (const [k, changeover] of (machine.changeovers ?? []).entries())
      for (const end of ['from', 'to'] as const) yield [['machines', i, 'changeovers', k, end], changeover[end]]
    for (const key of ['product', 'lastProduct'] as const) {
      const id = machine.initial?.[key]
      if (id) yield [['machines', i, 'initial', key], id]
    }
  }
  for (const [k, pair] of (site.incompatible ?? []).entries())
    for (const side of [0, 1]) yield [['incompatible', k, side], pair[side]]
  for (const [k, demand] of site.demand.entries()) yield [['demand', k, 'product'], demand.product]
}

/** Points each reference at the id that `meant` gives for it, if it gives one. Changes `site`. */
export function redirectReferences(site: Site, meant: (id: string) => string | null | undefined): void {
  for (const [path, id] of [...productReferences(site)]) {
    const target = meant(id)
    if (!target || target === id) continue
    const holder = valueAt(site, path.slice(0, -1)) as Record<string | number, unknown>
    if (path[2] !== 'inputs') holder[path[path.length - 1]] = target
    else if (!(target in holder)) {
      holder[target] = holder[id]
      Reflect.deleteProperty(holder, id)
    }
  }
}
