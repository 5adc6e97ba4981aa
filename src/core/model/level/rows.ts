import { column, constant, minus, times, type Linear } from '../../solver/linear'
import type { StepContext } from '../bus'
import { worthAt, type LevelWorth } from '../worth'
import type { Band, Fine } from './band'

export const levelBefore = (band: Band, computed: Linear): Linear =>
  band.reading === undefined ? computed : constant(band.reading)

/** A level that is still outside its limits is so by at least this much, which no rounding error hides. */
const OUTSIDE = 2e-3

/** A column that is at least the term, and at least zero. */
function excessOf({ program }: StepContext, term: Linear, most = Infinity): Linear {
  const excess = column(program.addColumn(0, most))
  program.atMost(term, excess)
  return excess
}

/** Takes a concave worth off the objective.   worth = perUnit·level − Σ drop·(level − bend)⁺ */
export function valueLevel(context: StepContext, worth: LevelWorth, level: Linear): void {
  context.penalties.push(times(-worth.perUnit, level), constant(-worthAt(worth, 0)))
  for (const { at, drop } of worth.bends ?? [])
    context.penalties.push(
      times(drop, excessOf(context, minus(level, constant(at)))),
      constant(-drop * Math.max(0, -at)),
    )
}

/** A level's worth and fines. One that was back inside its limits, or all but, may not end the step outside. */
export function steerLevel(context: StepContext, band: Band, opening: Linear, level: Linear): void {
  if (band.worth) valueLevel(context, band.worth, level)
  for (const fine of band.fines ?? []) {
    const past = (of: Linear): Linear => times(fine.side === 'under' ? -1 : 1, minus(of, constant(fine.at)))
    const outside = excessOf(context, past(level), fine.recovers ? widthOf(band, fine) : Infinity)
    context.penalties.push(times(fine.perUnit, outside))
    if (!fine.recovers) continue
    if (!opening.columns.length) {
      if (past(opening).constant <= 1e-6) context.program.fix(outside.columns[0], 0)
      continue
    }
    const room = Math.min(band.high - band.low, context.problem.mostLevel) + OUTSIDE
    const inside = excessOf(context, minus(constant(OUTSIDE), past(opening)), room)
    context.program.exclusions.push([inside.columns, outside.columns, fine.recovers])
  }
}

const widthOf = ({ low, high }: Band, { side, at }: Fine): number => (side === 'under' ? at - low : high - at)
