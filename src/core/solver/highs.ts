import loadHighs, { type Highs, type Model, type OptionValue } from 'highs'
import type { Program } from './program'

let highs: Highs | undefined

/** Await this once on each thread before anything is solved. */
export async function loadSolver(): Promise<void> {
  highs ??= await loadHighs({ print: () => {}, printErr: () => {} })
}

export const STATUS = {
  empty: 6,
  optimal: 7,
  infeasible: 8,
  infeasibleOrUnbounded: 9,
  timeLimit: 13,
} as const

export class SolverError extends Error {
  override name = 'SolverError'
}

/** What HiGHS throws can be very long or not an `Error` at all, and says nothing to a planner: it is only the cause. */
export function guarded<Result>(work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (error instanceof SolverError) throw error
    throw new SolverError('The solver stopped without an answer.', {
      cause: String(error instanceof Error ? error.message : error).slice(0, 200),
    })
  }
}

/** The caller disposes of the model: the solver's heap is not garbage-collected. */
export function openModel(program: Program, integer: boolean, options: Record<string, OptionValue>): Model {
  return guarded(() => {
    if (!highs) throw new SolverError('The solver is not loaded on this thread.')
    const numCols = program.cost.length
    const numRows = program.rowLower.length
    const integrality = new Int32Array(numCols)
    for (const index of program.integers) integrality[index] = 1
    const model = highs.createModel()
    model.options.set({ output_flag: false, ...options })
    model.passModel({
      numCols,
      numRows,
      offset: program.offset,
      colCost: program.cost,
      colLower: program.lower,
      colUpper: program.upper,
      rowLower: program.rowLower,
      rowUpper: program.rowUpper,
      matrix: {
        format: 'csr',
        numCols,
        numRows,
        starts: program.rowStarts,
        indices: program.rowColumns,
        values: program.rowWeights,
      },
      ...(integer ? { integrality } : {}),
    })
    return model
  })
}

const MIP_INTERRUPT = 6

/** The model's status after a run; −1 where the run threw. HiGHS has no option that limits a MILP's `pivots`. */
export function runModel(model: Model, pivots?: number): number {
  try {
    if (pivots === undefined) model.raw.run()
    else
      model.run({
        [MIP_INTERRUPT]: ({ data, interrupt }) => {
          if (Number(data.mip_total_lp_iterations) > pivots) interrupt()
          return undefined
        },
      })
    return model.getModelStatus()
  } catch {
    return -1
  }
}
