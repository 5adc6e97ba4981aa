import type { Answer } from '../../contract/reading'
import { mean, round } from '../../core/numbers'
import { ask, LateStart, quote } from '../question'
import { isMissing } from '../table/numbers'
import { note, type ReadContext, type Table } from '../table/table'
import { describeRow, LONGEST_PERIOD, type Span, type Timeline } from '../time/timeline'
import { Clock, DAY, dateText, HOUR, MINUTE } from '../time/zone'
import type { Column } from './columns'

/** One column, ready to be cut into days. */
export interface Track {
  table: Table
  column: Column
  holds: 'sun' | 'price' | 'quantity'
  /** MW, or the price per MWh, over a row's period. `NaN` where it has none. */
  rate(span: Span): number
}

/** Which steps of the day must be there. */
export interface Extent {
  /** Earlier steps are 0 where the file lacks them. */
  fromStep?: number
  /** The result stops where the file's values do. */
  mayEndEarly?: boolean
}

interface Piece {
  start: number
  end: number
  rate: number
}

const LONGEST_FILL = 6 * HOUR

/** A day's value per step of the site: MWh, or the mean price. Energy is conserved whatever the file's periods. */
export function cutDay(
  timeline: Timeline,
  track: Track,
  date: string,
  context: ReadContext,
  extent: Extent = {},
): number[] {
  const { site } = context
  const step = site.stepMinutes * MINUTE
  const [dayStart, dayEnd] = boundsOf(date, context)
  const fault = timeline.faults.get(date)
  if (fault) throw ask(fault, [])
  const from = dayStart + (extent.fromStep ?? 0) * step
  const spans = spansOn(timeline, date, context)
  const pieces = withoutDoubles(spans, track, context)
  if (!pieces.length) throw absentDay(track, date, spans)
  const reached = dayStart + Math.floor((pieces[pieces.length - 1].end - dayStart) / step) * step
  const unread = spans.some(
    (span) =>
      span.start >= reached &&
      !isMissing(track.table.rows[span.row][track.column.index]) &&
      Number.isNaN(track.rate(span)),
  )
  const to = extent.mayEndEarly && !unread && reached > dayStart ? Math.min(dayEnd, reached) : dayEnd

  const fills: Piece[] = []
  for (let at = 0; at <= pieces.length; at++) {
    const gap = { start: Math.max(from, pieces[at - 1]?.end ?? from), end: Math.min(to, pieces[at]?.start ?? to) }
    if (gap.end > gap.start)
      fills.push(...fill(gap, pieces[at - 1], pieces[at], { timeline, track, spans, context, dayStart }))
  }
  const totals = Array<number>(Math.ceil((to - dayStart) / step)).fill(0)
  for (const { start, end, rate } of [...pieces, ...fills])
    for (
      let t = Math.max(0, Math.floor((start - dayStart) / step));
      t < totals.length && dayStart + t * step < end;
      t++
    )
      totals[t] += rate * (Math.min(end, dayStart + (t + 1) * step) - Math.max(start, dayStart + t * step))
  return totals.map((total) => round(total / (track.holds === 'price' ? step : HOUR), 9))
}

/** The spans that touch one of the site's days. */
export function spansOn({ spans }: Timeline, date: string, context: ReadContext): Span[] {
  const [from, to] = boundsOf(date, context)
  const firstFrom = (instant: number): number => {
    let [low, high] = [0, spans.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (spans[middle].start < instant) low = middle + 1
      else high = middle
    }
    return low
  }
  return spans.slice(firstFrom(from - LONGEST_PERIOD), firstFrom(to)).filter(({ end }) => end > from)
}

const boundsOf = (date: string, { site }: ReadContext): number[] =>
  [0, DAY].map((ahead) => Clock.of(site.timeZone).dayStart(Date.parse(date) + ahead))

/** The periods that have a value, none of them twice. */
function withoutDoubles(spans: Span[], track: Track, context: ReadContext): Piece[] {
  const { doubled } = context.options
  const valued = spans.map((span) => ({ ...span, rate: track.rate(span) })).filter(({ rate }) => !Number.isNaN(rate))
  const pieces: (Piece & Span)[] = []
  let rates: number[] = []
  for (const piece of valued) {
    const last = pieces[pieces.length - 1]
    if (!last || piece.start >= last.end) {
      pieces.push(piece)
      rates = [piece.rate]
      continue
    }
    const twin = piece.start === last.start && piece.end === last.end
    if (!twin || !doubled) {
      const places = `${track.table.place(last.row)} and ${track.table.place(piece.row)}`
      const when = Clock.of(context.site.timeZone).text(piece.start)
      if (!twin)
        throw ask(`The periods on ${places} overlap at ${when}. Export one series, with periods of one length.`, [])
      const answers: Answer[] = [
        { label: 'Keep the first', options: { doubled: 'first' } },
        { label: 'Keep the last', options: { doubled: 'last' } },
        { label: 'Take their mean', options: { doubled: 'mean' } },
      ]
      throw ask(
        `${when} is doubled: it is there twice, on ${places}. Remove one, or say which counts.`,
        ['doubled'],
        answers,
      )
    }
    if (rates.length < 100) rates.push(piece.rate)
    last.rate = doubled === 'first' ? last.rate : doubled === 'last' ? piece.rate : mean(rates)
    context.reading.options.doubled = doubled
    note(context, `Where a period is there twice, the ${doubled} ${doubled === 'mean' ? 'is taken' : 'one counts'}.`)
  }
  return pieces
}

interface Scene {
  timeline: Timeline
  track: Track
  spans: Span[]
  context: ReadContext
  dayStart: number
}

function fill(
  gap: { start: number; end: number },
  before: Piece | undefined,
  after: Piece | undefined,
  scene: Scene,
): Piece[] {
  const { track, spans, context, dayStart } = scene
  const { options, site, kind } = context
  const clock = Clock.of(site.timeZone)
  const inGap = spans.filter(({ start, end }) => start < gap.end && end > gap.start)
  const cellOf = ({ row }: Span): string | number | null => track.table.rows[row][track.column.index] ?? null
  const unreadable = inGap.find((span) => !isMissing(cellOf(span)))
  const [from, to] = [gap.start, gap.end].map(
    (instant) => instant + clock.offset(instant) - dayStart - clock.offset(dayStart),
  )
  const night = to <= 5 * HOUR || from >= 20 * HOUR
  const dark = [before, after].every((piece) => !piece || piece.rate <= 0.001 * (site.pv?.peakMw ?? 0))
  if (track.holds === 'sun' && night && dark && !unreadable && (track.table.hints.darkNights || kind === 'history')) {
    note(context, 'Periods that are missing in the dark of night count as no sun.')
    return []
  }
  const canBridge = track.holds !== 'quantity' && gap.end - gap.start <= LONGEST_FILL
  const canZero = track.holds !== 'price'
  if (options.gaps === 'zero' ? canZero : options.gaps && canBridge) {
    context.reading.options.gaps = options.gaps
    note(
      context,
      `Missing periods ${options.gaps === 'zero' ? 'count as zero' : 'are filled in from their neighbours'}.`,
    )
    return options.gaps === 'zero' ? [] : bridge(gap, before ?? after, after ?? before)
  }
  throw gapQuestion(
    gap,
    unreadable ?? inGap[0],
    [
      ...(canBridge ? [{ label: 'Fill it in from its neighbours', options: { gaps: 'interpolate' as const } }] : []),
      ...(canZero
        ? [
            {
              label: track.holds === 'sun' ? 'There is no sun then' : 'Nothing cleared then',
              options: { gaps: 'zero' as const },
            },
          ]
        : []),
    ],
    !before || !after,
    scene,
  )
}

/** A straight line from one neighbour to the other, in periods like theirs. */
function bridge(gap: { start: number; end: number }, before?: Piece, after?: Piece): Piece[] {
  if (!before || !after) return []
  const count = Math.max(1, Math.round((gap.end - gap.start) / (before.end - before.start)))
  const length = (gap.end - gap.start) / count
  return Array.from({ length: count }, (_, k) => ({
    start: gap.start + k * length,
    end: gap.start + (k + 1) * length,
    rate: before.rate + ((after.rate - before.rate) * (k + 1)) / (count + 1),
  }))
}

function gapQuestion(
  gap: { start: number; end: number },
  culprit: Span | undefined,
  fills: Answer[],
  atEdge: boolean,
  scene: Scene,
): Error {
  const { timeline, track, context, spans } = scene
  const { table, column } = track
  const { site, reading } = context
  const clock = Clock.of(site.timeZone)
  const until = clock.text(gap.end).slice(11).replace('00:00', '24:00')
  const missing = `There is no ${track.holds === 'price' ? 'price' : 'value'} for ${clock.text(gap.start)} to ${until}`
  const stray = spans.flatMap(({ row }) => [row - 1, row + 1]).find((row) => timeline.untimed.has(row))
  const cause = culprit ? describeCell(track, culprit.row) : stray === undefined ? undefined : describeRow(table, stray)
  const remedy = cause
    ? 'Correct it in the file'
    : atEdge
      ? 'Use a file that covers the whole day'
      : 'Add the missing row'
  const shifts: Answer[] = []
  if (atEdge && !cause) {
    const first = gap.start === scene.dayStart
    const offset = clock.offset(gap.start)
    if (first && reading.options.stamps === 'start' && spans[0].end - spans[0].start === gap.end - gap.start)
      shifts.push({ label: 'Each time is the end of its period', options: { stamps: 'end' } })
    if (reading.options.fileZone === site.timeZone && offset === (first ? -1 : 1) * (gap.end - gap.start))
      shifts.push({ label: 'The times are in UTC', options: { fileZone: 'UTC' } })
  }
  const answers = [...shifts, ...fills]
  const settledBy = [
    ...new Set(answers.flatMap(({ options = {} }) => Object.keys(options) as (keyof typeof options)[])),
  ]
  const error = ask(`${missing}${cause ? `: ${cause}` : ` in ${quote(column.header)}`}. ${remedy}.`, settledBy, answers)
  return gap.start === scene.dayStart && (!culprit || isMissing(table.rows[culprit.row][column.index]))
    ? new LateStart(error.question)
    : error
}

function describeCell({ table, column }: Track, row: number): string {
  const cell = table.rows[row][column.index] ?? null
  const place = table.wide ? table.place(row) : `${quote(column.header)} on ${table.place(row)}`
  return `${place} ${cell === null ? 'is empty' : `holds ${quote(cell)}${isMissing(cell) ? '' : ', which is not a number'}`}`
}

/** The site's dates on which the track has a value, in order. */
export function datesOf({ spans }: Timeline, track: Track, { site }: ReadContext): string[] {
  const clock = Clock.of(site.timeZone)
  const days = new Set<number>()
  for (const span of spans)
    if (!Number.isNaN(track.rate(span))) days.add(Math.floor((span.start + clock.offset(span.start)) / DAY) * DAY)
  return [...days].map(dateText)
}

function absentDay(track: Track, date: string, spans: Span[]): Error {
  const cause = spans.length ? `: ${describeCell(track, spans[0].row)}` : ''
  return ask(`The file has no ${track.holds === 'price' ? 'prices' : 'values'} for ${date}${cause}.`, ['date'])
}
