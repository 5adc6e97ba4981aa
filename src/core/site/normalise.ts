import { redirectReferences } from './references'
import type { Site } from './schema'
import { spelledZone } from './zone'

export const copyOf = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value

/** One line without control characters, which would break a workbook or a terminal. */
const oneLine = (text: string): string => text.replace(/[\p{Cc}\s]+/gu, ' ').trim()

const folded = (id: string): string => oneLine(id.normalize('NFKC')).toLowerCase()

/** A copy of a well-shaped site, with the slips of typing that can mean only one thing put right. */
export function normaliseSite(given: Site): Site {
  const site = copyOf(given)
  site.name = oneLine(site.name)
  site.timeZone = spelledZone(site.timeZone.trim())
  site.currency = oneLine(site.currency).replace(/^[a-z]{3}$/i, (code) => code.toUpperCase())
  for (const item of [...site.products, ...site.machines]) if (item.name) item.name = oneLine(item.name)
  for (const product of site.products) if (product.unit) product.unit = oneLine(product.unit)
  respellReferences(site)
  return site
}

/** "SLAG " means the product "slag", unless another product's id is as close. */
function respellReferences(site: Site): void {
  const spellings = new Map<string, string | null>()
  for (const { id } of site.products) spellings.set(folded(id), spellings.has(folded(id)) ? null : id)
  redirectReferences(site, (id) => spellings.get(folded(id)))
}
