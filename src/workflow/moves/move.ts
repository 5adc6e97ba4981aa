/** Steps of one machine, counted from the plan's first midnight. */
export interface Stretch {
  machine: string
  from: number
  to: number
}

export type PlacedRun = Stretch & { product: string }

export type Move =
  /** A run gives way to others: one if it is dragged, stretched or changed, two if it is split, none if it is deleted. */
  | { kind: 'replace'; run: Stretch; by: PlacedRun[] }
  | { kind: 'block'; stretch: Stretch }
  | { kind: 'unlock'; stretches: Stretch[] }

/** The second part keeps its length, as far as the plan reaches. */
export const splitRun = (run: PlacedRun, at: number, resumes: number, steps: number): Move => ({
  kind: 'replace',
  run,
  by: [
    { ...run, to: at },
    { ...run, from: resumes, to: Math.min(steps, resumes + run.to - at) },
  ].filter(({ from, to }) => from < to),
})

export function shiftMove(move: Move, steps: number): Move {
  const shift = <Of extends Stretch>(of: Of): Of => ({ ...of, from: of.from + steps, to: of.to + steps })
  if (move.kind === 'replace') return { ...move, run: shift(move.run), by: move.by.map(shift) }
  return move.kind === 'block'
    ? { ...move, stretch: shift(move.stretch) }
    : { ...move, stretches: move.stretches.map(shift) }
}

/** The machines whose rules a move may break. Unlocking breaks none. */
export const machinesOf = (move: Move): string[] =>
  (move.kind === 'replace' ? [move.run, ...move.by] : move.kind === 'block' ? [move.stretch] : []).map(
    ({ machine }) => machine,
  )
