import type { Answer } from '../../contract/reading'
import { ask, LateStart, quote } from '../question'
import { isMissing } from '../table/numbers'
import { note, type ReadContext } from '../table/table'
import { describeRow, type Span, type Timeline } from '../time/timeline'
import { Clock, HOUR } from '../time/zone'
import type { Track } from './track'

/** A stretch of time with one rate. */
export interface Piece {
  start: number
  end: number
  rate: number
}

const LONGEST_FILL = 6 * HOUR

interface Scene {
  timeline: Timeline
  track: Track
  spans: Span[]
  context: ReadContext
  dayStart: number
}

/** What stands in for a gap. Unless it is a dark night or the planner has said how to fill it, that is a question. */
export function fill(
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
              label:
                track.holds === 'sun'
                  ? 'There is no sun then'
                  : `Nothing ${track.holds === 'load' ? 'flowed' : 'cleared'} then`,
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

export function describeCell({ table, column }: Track, row: number): string {
  const cell = table.rows[row][column.index] ?? null
  const place = table.wide ? table.place(row) : `${quote(column.header)} on ${table.place(row)}`
  return `${place} ${cell === null ? 'is empty' : `holds ${quote(cell)}${isMissing(cell) ? '' : ', which is not a number'}`}`
}
