// Test problems of SDDP.jl (Oscar Dowson and others, https://github.com/odow/SDDP.jl), written here as minimisations.
import { range } from '../../../src/core/numbers'
import type { Stage } from '../../../src/core/sddp/stage'
import { column, constant, minus, plus, times, total, type Linear } from '../../../src/core/solver/linear'
import { Program } from '../../../src/core/solver/program'
import { everyPath } from './exhaustive'

interface Tools {
  /** From 1. */
  t: number
  state: Linear[]
  noise: Linear[]
  free(upper?: number): Linear
  program: Program
}

export interface KnownProblem {
  stages: number
  initial: number[]
  floor: number
  noise(t: number): number[][]
  /** Equal, where left out. */
  chances?(t: number): number[]
  build(tools: Tools): { cost: Linear; next: Linear[] }
}

export function stagesOf({ stages, initial, floor, noise, chances, build }: KnownProblem): Stage[] {
  return range(1, stages + 1).map((t) => {
    const program = new Program()
    const outcomes = noise(t)
    const [incoming, noisy] = [initial, outcomes[0]].map((values) => values.map(() => program.addColumn(0, 0)))
    const free = (upper = Infinity) => column(program.addColumn(0, upper))
    const { cost, next } = build({
      t,
      program,
      free,
      state: incoming.map((k) => column(k)),
      noise: noisy.map((k) => column(k)),
    })
    program.minimise(cost)
    return {
      program,
      incoming,
      outgoing: next,
      outcomes: outcomes.map((values) => ({
        bounds: values.map((value, k) => ({ column: noisy[k], lower: value, upper: value })),
        markov: 0,
      })),
      chances: [chances?.(t) ?? outcomes.map(() => 1 / outcomes.length)],
      floor: constant(t < stages ? floor : 0),
    }
  })
}

const dot = (weights: number[], terms: Linear[]) => total(terms.map((term, k) => times(weights[k], term)))
const each = (...values: number[]) => values.map((value) => [value])

export const hydroThermal: KnownProblem = {
  stages: 3,
  initial: [200],
  floor: 0,
  noise: () => each(0, 50, 100),
  build({ t, state, noise, free, program }) {
    const [volume, hydro, thermal, spill] = [free(200), free(), free(), free()]
    program.equal(volume, minus(plus(state[0], noise[0]), hydro, spill))
    program.equal(plus(hydro, thermal), constant(150))
    return { cost: times(50 * t, thermal), next: [volume] }
  },
}

const airConditioning: KnownProblem = {
  stages: 3,
  initial: [0],
  floor: 0,
  noise: (t) => (t === 1 ? each(100) : each(100, 300)),
  build({ state, noise, free, program }) {
    const [stock, made, overtime] = [free(100), free(200), free()]
    program.equal(stock, minus(plus(state[0], made, overtime), noise[0]))
    return { cost: dot([100, 300, 50], [made, overtime, stock]), next: [stock] }
  },
}

const newsvendor: KnownProblem = {
  stages: 2,
  initial: [0],
  floor: -5,
  noise: (t) => (t === 1 ? each(0) : each(2, 3)),
  build({ state, noise, free, program }) {
    const [bought, sold] = [free(), free()]
    for (const most of [state[0], noise[0]]) program.atMost(sold, most)
    return { cost: dot([1, -2], [bought, sold]), next: [bought] }
  },
}

const fastHydro: KnownProblem = {
  stages: 2,
  initial: [0],
  floor: 0,
  noise: (t) => (t === 1 ? each(6) : each(2, 10)),
  build({ state, noise, free, program }) {
    const [volume, hydro, bought] = [free(8), free(), free()]
    program.atMost(constant(6), plus(hydro, bought))
    program.atMost(plus(volume, hydro), plus(state[0], noise[0]))
    return { cost: times(5, bought), next: [volume] }
  },
}

const production: KnownProblem = {
  stages: 3,
  initial: [0, 0],
  floor: -50,
  noise: (t) => (t === 1 ? each(0) : each(2, 10)),
  build({ state, noise, free, program }) {
    const [next, sold] = [state.map(() => free()), state.map(() => free())]
    sold.forEach((sale, k) => program.atMost(sale, state[k]))
    program.atMost(total(sold), noise[0])
    return { cost: dot([0.2, 0.7, -2.33, -2.54], [...next, ...sold]), next }
  },
}

const expansion = (stages: number, penalty: number): KnownProblem => ({
  stages,
  initial: [0, 0, 0, 0],
  floor: 0,
  noise: (t) =>
    t === 1
      ? [[0, 0, 0]]
      : [
          [3919, 3410, 2986],
          [7086, 1918, 2165],
        ],
  chances: (t) => (t === 1 ? [1] : [0.9, 0.1]),
  build({ t, state, noise, free, program }) {
    const built = state.map(() => free(t === stages ? 0 : Infinity))
    const output = state.map(() => noise.map(() => free()))
    const short = free()
    output.forEach((blocks, i) => program.atMost(total(blocks), state[i]))
    noise.forEach((demand, j) => program.atMost(demand, plus(short, ...output.map((blocks) => blocks[j]))))
    const running = output.map((blocks) => dot([1, 7000 / 8760, 1500 / 8760], blocks))
    return {
      cost: plus(dot([16, 5, 32, 2], built), dot([25, 80, 6.5, 160], running), times(penalty, short)),
      next: state.map((capacity, i) => plus(capacity, built[i])),
    }
  },
})

/** `sign` says whether the control fills the stocks or empties them. */
const stocks = (initial: number[], sign: number, outcomes: number[][], floor: number): KnownProblem => ({
  stages: 5,
  initial,
  floor,
  noise: () => outcomes,
  build({ t, state, noise, free, program }) {
    const [next, controls] = [state.map(() => free(1)), state.map(() => free(0.5))]
    next.forEach((stock, i) => program.equal(stock, plus(state[i], times(sign, minus(controls[i], noise[i])))))
    return { cost: times(Math.sin(3 * t) - 1, total(controls)), next }
  },
})

const valley: KnownProblem = {
  stages: 3,
  initial: [200, 200],
  floor: -1e6,
  noise: (t) =>
    t === 1
      ? [[0, 0]]
      : [
          [0, 0],
          [20, 0],
          [50, 20],
        ],
  build({ t, state, noise, free, program }) {
    let fromAbove = constant(0)
    const costs: Linear[] = []
    const next = state.map((level, r) => {
      const [volume, spill, inflow, ...weights] = [free(200), ...range(0, 5).map(() => free())]
      const released = plus(dot([50, 60, 70], weights), spill)
      program.atMost(inflow, noise[r])
      program.atMost(total(weights), constant(1))
      program.equal(volume, minus(plus(level, inflow, fromAbove), released))
      fromAbove = released
      costs.push(times(-t, dot([55, 65, 70], weights)), times(1000, spill))
      return volume
    })
    return { cost: total(costs), next }
  },
}

const DRAWS = [0, 0.15, 0.3]

export const KNOWN: { name: string; problem: KnownProblem; optimum: number; within: number }[] = [
  { name: 'hydro-thermal', problem: hydroThermal, optimum: 25000 / 3, within: 1e-4 },
  { name: 'air conditioning', problem: airConditioning, optimum: 62500, within: 1e-4 },
  { name: 'newsvendor', problem: newsvendor, optimum: -2, within: 1e-7 },
  { name: 'FAST hydro-thermal', problem: fastHydro, optimum: 10, within: 1e-7 },
  { name: 'production management', problem: production, optimum: -23.96, within: 1e-6 },
  { name: 'capacity expansion, 2 stages', problem: expansion(2, 1e6), optimum: 340315.521689, within: 0.01 },
  { name: 'capacity expansion, 3 stages', problem: expansion(3, 1e5), optimum: 406712.492694, within: 0.01 },
  {
    name: 'stock',
    problem: stocks([0.5], -1, each(...range(0, 10).map((k) => k / 30)), -2),
    optimum: -1.4710749,
    within: 1e-3,
  },
  {
    name: 'multistock',
    problem: stocks([0.5, 0.5, 0.5], 1, everyPath([DRAWS, DRAWS, DRAWS]), -5),
    optimum: -4.3405956,
    within: 0.01,
  },
  { name: 'hydro valley', problem: valley, optimum: -2515 / 3, within: 1e-4 },
]
