import { FIELDS, fieldAt, type FieldHelp, type SitePath } from '../../../../core/site/fields'
import { nameOf } from '../../../../core/site/names'
import type { Site } from '../../../../core/site/schema'

export interface Choice {
  value: string | number | null | undefined
  label: string
}

export const helpAt = (path: SitePath): FieldHelp => FIELDS[fieldAt(path) ?? 'name']

/** The site file numbers them, and its help says how. */
export const WEEKDAYS_HEAD: FieldHelp = { label: 'Weekdays', help: 'A holiday counts as a Sunday.' }

export const unitOf = (site: Site, product?: string): string =>
  site.products.find(({ id }) => id === product)?.unit || 'unit'

/** A field's unit at this site. `product` is the one that the field counts. */
export const unitAt = (site: Site, path: SitePath, product?: string): string | undefined =>
  helpAt(path).unit?.replace(/\{\w+\}/g, (word) => (word === '{unit}' ? unitOf(site, product) : site.currency))

/** All products, or `only` these. */
export const productChoices = (site: Site, only?: (string | null | undefined)[]): Choice[] =>
  site.products
    .filter(({ id }) => only?.includes(id) ?? true)
    .map((product) => ({ value: product.id, label: nameOf(product) }))
