import { InvalidArgumentError } from 'commander'
import { timeLeftText } from '../contract/time-left'

/** One line that is written over. A log file gets none. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, process.stderr.columns - 1)}`)
}

/** What shows a job's progress from now on, with the time left. */
export function watchProgress(): (progress: { phase: string; done: number }) => void {
  const began = performance.now()
  return ({ phase, done }) => {
    const left = timeLeftText((performance.now() - began) / 1000, done)
    showProgress(`${String(Math.floor(100 * done)).padStart(3)}%  ${phase}${left ? `, ${left}` : ''}`)
  }
}

export function warn(text: string): void {
  showProgress('')
  process.stderr.write(`warning: ${text}\n`)
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`)
}

export function print(lines: string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`)
}

/** The same in every locale, since scripts read it too. */
export const figure = (value: number, decimals = 0): string =>
  (Math.abs(value) < 0.5 / 10 ** decimals ? 0 : value).toLocaleString('en-US', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  })

/** Lines with the columns aligned: to the right, but for those in `left`. */
export function table(rows: string[][], left: number[] = [0]): string[] {
  const widths = rows[0].map((_, k) => Math.max(...rows.map((row) => row[k].length)))
  return rows.map((row) =>
    row
      .map((cell, k) => (left.includes(k) ? cell.padEnd(widths[k]) : cell.padStart(widths[k])))
      .join('  ')
      .trimEnd(),
  )
}

/** A parser for a numeric option. */
export const numberFrom =
  (low: number, high: number, whole = false) =>
  (text: string): number => {
    const value = text.trim() === '' ? NaN : Number(text)
    if (value >= low && value <= high && (!whole || Number.isInteger(value))) return value
    const span = high === Infinity ? `of ${low} or more` : `from ${low} to ${high}`
    throw new InvalidArgumentError(`Give a ${whole ? 'whole ' : ''}number ${span}.`)
  }
