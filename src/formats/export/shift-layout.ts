import { sum } from '../../core/numbers'

/** Something on the day's axis, which runs from 0 to 1. Its words are plain text, the time first. */
export interface Mark {
  from: number
  to: number
  words: string[]
}

/** Where a mark's words stand: in its bar, or on a line under the bars, from `left` on the axis. */
export type Place = 'inside' | { line: number; left: number }

export interface Layout {
  points: number
  /** Whether words in a bar stand one above the other. */
  stacked: boolean
  barEm: number
  rows: { places: Place[]; lines: number }[]
}

/** A4 inside its margins. */
export const PAGE_MM = { width: 273, height: 185 }
export const NAME_EM = 9
export const LINE_EM = 1.4
/** The title, the hours and the footer. */
const FRAME_EM = 8.5

/** A little more than any usual font takes. East Asian letters are a whole em wide. */
const widthEm = (text: string): number => 0.8 + sum([...text].map((char) => (char > '\u2e7f' ? 1.05 : 0.62)))

function placeWords(marks: Mark[], axisEm: number, stacked: boolean): Layout['rows'][number] {
  const takenTo: number[] = []
  const places = marks.map(({ from, to, words }): Place => {
    const oneLine = widthEm(words.join(' ')) / axisEm
    if ((stacked ? Math.max(...words.map(widthEm)) / axisEm : oneLine) <= to - from) return 'inside'
    // Near the day's end the words end at the mark, where they cannot begin at it.
    const left = from + oneLine <= 1 ? from : Math.max(0, to - oneLine)
    const free = takenTo.findIndex((end) => end <= left)
    const line = free < 0 ? takenTo.length : free
    takenTo[line] = left + oneLine
    return { line, left }
  })
  return { places, lines: takenTo.length }
}

function layOut(rows: Mark[][], points: number, stacked: boolean): { layout: Layout; fits: boolean } {
  const emMm = points * 0.3528
  const placed = rows.map((marks) => placeWords(marks, PAGE_MM.width / emMm - NAME_EM, stacked))
  const barEm = 0.4 + (stacked ? 4 : 1) * LINE_EM
  const rowEm = (lines: number, k: number): number =>
    Math.max(2 * LINE_EM, (rows[k].some(({ from, to }) => to > from) ? barEm : 0) + lines * LINE_EM) + 1
  const heightEm = FRAME_EM + sum(placed.map(({ lines }, k) => rowEm(lines, k)))
  return { layout: { points, stacked, barEm, rows: placed }, fits: heightEm * emMm <= PAGE_MM.height }
}

/**
 * The largest type with which the rows fit one page. The bars then grow to fill it. Stacked words fit into more bars,
 * so they are kept for as long as the type can be read with ease.
 */
export function fitToPage(rows: Mark[][]): Layout {
  for (let points = 11; points >= 8; points -= 0.25) {
    const { layout, fits } = layOut(rows, points, true)
    if (fits) return layout
  }
  for (let points = 10; ; points -= 0.25) {
    const { layout, fits } = layOut(rows, points, false)
    if (fits || points <= 2) return layout
  }
}
