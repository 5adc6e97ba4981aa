import type { Table } from './table'
import { wordsOf } from './words'

/**
 * The clauses of the titles that speak of one column by its name, as in "time in UTC, output in kW", by column.
 * A clause that holds two names, such as "local time" and "time", belongs to the longer.
 */
export function legendOf({ margin, headers }: Table): Map<number, string[]> {
  const names = headers.slice(0, 100).map(wordsOf)
  const legend = new Map<number, string[]>()
  for (const clause of margin.flat().flatMap((cell) => (typeof cell === 'string' ? cell.split(/[,;]/, 50) : []))) {
    const words = ` ${wordsOf(clause)} `
    const [at] = names
      .flatMap((name, at) => (name && words.includes(` ${name} `) ? [at] : []))
      .sort((a, b) => names[b].length - names[a].length)
    if (at !== undefined) legend.set(at, [...(legend.get(at) ?? []), clause])
  }
  return legend
}
