import type { OptionValue } from 'highs'
import { guarded, openModel, runModel, STATUS } from './highs'
import { column, constant, minus } from './linear'
import { isBroken, useOf, type Exclusion, type Program, type Solution } from './program'

export interface MilpLimits {
  nodes: number
  /** Stop once no solution can be better by more than this. */
  gap: number
  start?: Solution
  /** Leave out restarts, symmetry detection, strong branching and the costly heuristics: for a small search around a good start. */
  light?: boolean
  /** Simplex iterations after which the search stops. */
  pivots?: number
  /** Exclusions to enforce from the first round. Those that turn out to bind are added to it. */
  enforce?: Set<Exclusion>
  /** A safety net. A search that it stops is not reproducible, and says so. */
  seconds?: number
  options?: Record<string, OptionValue>
}

export interface MilpResult {
  /** Missing where the program is infeasible or the search found nothing. */
  best?: Solution
  /** No solution is lower. */
  bound: number
  stop: 'proved' | 'infeasible' | 'nodes' | 'clock'
}

const LIGHT = {
  mip_allow_restart: false,
  mip_detect_symmetry: false,
  mip_pscost_minreliable: 0,
  mip_allow_cut_separation_at_nodes: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_root_reduced_cost: false,
}

/** Solves with whole numbers. An exclusion gets its binary only after a solution has broken it. */
export function solveMilp(program: Program, limits: MilpLimits): MilpResult {
  const enforced = limits.enforce ?? new Set<Exclusion>()
  for (let round = 0; ; round++) {
    const result = solveOnce(program, [...enforced], limits)
    const values = result.best?.values
    const broken = values ? program.exclusions.filter((pair) => !enforced.has(pair) && isBroken(pair, values)) : []
    if (!broken.length) return result
    // A breach that keeps moving to the next step would take a round per step.
    for (const pair of round < 1 ? broken : program.exclusions) enforced.add(pair)
  }
}

/** The program with a binary for each of these exclusions, as its last columns. */
function withBinaries(program: Program, exclusions: readonly Exclusion[]): Program {
  const whole = program.copy()
  for (const [a, b] of exclusions) {
    const first = whole.addInteger(0, 1)
    for (const index of a) whole.atMost(column(index), column(first, whole.upper[index]))
    for (const index of b)
      whole.atMost(column(index), minus(constant(whole.upper[index]), column(first, whole.upper[index])))
  }
  return whole
}

function solveOnce(program: Program, exclusions: Exclusion[], limits: MilpLimits): MilpResult {
  const { start } = limits
  const whole = withBinaries(program, exclusions)
  const integer = whole.integers.length > 0
  const model = openModel(whole, integer, {
    mip_max_nodes: limits.nodes,
    mip_rel_gap: 0,
    mip_abs_gap: limits.gap,
    time_limit: limits.seconds ?? 600,
    ...(limits.light ? LIGHT : {}),
    ...limits.options,
  })
  const run = (): number => {
    if (start && integer) {
      const sides = exclusions.map(([a, b]) => Number(useOf(a, start.values) > useOf(b, start.values)))
      model.setSolution({ colValue: [...start.values, ...sides] })
    }
    return runModel(model, integer ? limits.pivots : undefined)
  }
  try {
    return guarded(() => {
      let status = run()
      if (status < 0 || status === STATUS.infeasible || status === STATUS.infeasibleOrUnbounded) {
        // Presolve now and then calls a feasible program infeasible.
        model.clearSolver()
        model.options.set('presolve', 'off')
        status = run()
      }
      if (status === STATUS.infeasible || status === STATUS.infeasibleOrUnbounded)
        return { bound: Infinity, stop: 'infeasible' }
      const stop = status === STATUS.optimal ? 'proved' : status === STATUS.timeLimit ? 'clock' : 'nodes'
      const found = Number(model.info.get('primal_solution_status')) === 2
      const objective = model.getObjectiveValue()
      const best = found ? { objective, values: model.getSolution().colValue.slice(0, program.cost.length) } : undefined
      return { best, bound: integer ? Number(model.info.get('mip_dual_bound')) : objective, stop }
    })
  } finally {
    model.dispose()
  }
}
