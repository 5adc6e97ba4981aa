import { says, squash } from '../table/words'
import type { Column } from './columns'

/** The decile that a header names, and the rest of the header. */
export function quantileOf(header: string): { decile: number; stem: string } | undefined {
  const name = squash(header.replace(/([1-9]0) ?%/, 'p$1').replace(/\b0[.,]([1-9])0?\b/, 'p$10'))
  const found =
    /(?:percentile|quantile|confidence|(?<=estimate|rooftop|advanced|ghi|gti)|p|q)([1-9])0(?!\d)|([1-9])0thpercentile/.exec(
      name,
    )
  return found ? { decile: Number(found[1] ?? found[2]), stem: stemOf(name.replace(found[0], '')) } : undefined
}

const stemOf = (name: string): string => squash(name).replace(/forecast|median|mean|percentile|quantile|[km]wh?$/g, '')

/** The columns that give the spread around a central one, by decile. */
export function quantilesOf(central: Column, columns: Column[]): Map<number, Column> {
  const own = quantileOf(central.header)
  if (own && own.decile !== 5) return new Map()
  const family = (stem: string): [number, Column][] =>
    columns.flatMap((column) => {
      const quantile = quantileOf(column.header)
      return quantile?.stem === stem ? [[quantile.decile, column]] : []
    })
  const kin = family(own?.stem ?? stemOf(central.header))
  // Bare P10 and P90 belong to the forecast beside them, unless they have a P50 of their own.
  const bare = own || says.actual(central.header) || family('').some(([decile]) => decile === 5) ? [] : family('')
  return new Map(kin.length ? kin : bare)
}
