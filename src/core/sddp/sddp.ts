import { pick, range, sum } from '../numbers'
import { SDDP } from '../tuning'
import { StageNode, type Visit } from './node'
import { steepnessOf, type Cut, type Stage } from './stage'

/** What a training leaves, as plain data. */
export interface Lessons {
  /** `cuts[stage][markovState]`, on each stage's outgoing state. */
  cuts: Cut[][][]
  /** `visited[stage]`: the outgoing states that forward passes reached, oldest first. */
  visited: number[][][]
}

/** Stochastic dual dynamic programming. It knows stages and states, and nothing of what they stand for. */
export class Sddp {
  /** `nodes[stage][markovState]` */
  readonly nodes: StageNode[][]
  private readonly visited: number[][][]

  constructor(
    readonly stages: readonly Stage[],
    private readonly random: () => number,
    private readonly initial: readonly number[] = [],
  ) {
    this.visited = stages.map(() => [])
    this.nodes = stages.map((stage, s) => {
      const states = 1 + Math.max(...stage.outcomes.map((outcome) => outcome.markov))
      // The first stage's cuts are the dearest to bring back, so it keeps them as long as a stage of nine outcomes.
      const visits = s ? (stage.outcomes.length + 1) / states : 10
      return range(0, states).map(() => new StageNode(stage, visits))
    })
  }

  /** The first stage under each of its outcomes. */
  first(): Visit[] {
    return this.visitAll(0, this.initial)
  }

  /** No policy has a lower expected cost. */
  bound(): number {
    return sum(this.first().map((visit, k) => this.stages[0].chances[0][k] * visit.objective))
  }

  /**
   * One forward pass on a sampled path, and one backward pass that adds a cut at each state that it reached.
   * `steer` may replace the first stage's state by any other that the first stage can reach.
   */
  iterate(steer: (state: number[]) => number[] = (state) => state): void {
    const path: number[][] = []
    let markov = 0
    for (let s = 0; s < this.stages.length - 1; s++) {
      const stage = this.stages[s]
      const outcome = stage.outcomes[pick(stage.chances[markov], this.random())]
      markov = outcome.markov
      const { outgoing } = this.nodes[s][markov].solve(path.at(-1) ?? this.initial, outcome)
      path.push(s ? outgoing : steer(outgoing))
    }
    for (let s = path.length - 1; s >= 0; s--) this.addCuts(s, path[s])
  }

  /** `cuts[stage][markovState]`, on each stage's outgoing state. */
  cuts(): Cut[][][] {
    return this.nodes.map((stage) => stage.map((node) => node.cuts))
  }

  lessons(): Lessons {
    return { cuts: this.cuts(), visited: this.visited }
  }

  dispose(): void {
    for (const node of this.nodes.flat()) node.lp.dispose()
  }

  private visitAll(s: number, state: readonly number[]): Visit[] {
    return this.stages[s].outcomes.map((outcome) => this.nodes[s][outcome.markov].solve(state, outcome))
  }

  /** The next stage's outcomes are solved once, and weighed anew for each Markov state. */
  private addCuts(s: number, state: readonly number[]): void {
    this.visited[s].push([...state])
    const visits = this.visitAll(s + 1, state)
    this.nodes[s].forEach((node, markov) => {
      const chances = this.stages[s + 1].chances[markov]
      const cut = Array<number>(state.length + 1).fill(0)
      visits.forEach(({ objective, slopes }, k) => {
        cut[0] += chances[k] * objective
        for (let v = 0; v < slopes.length; v++) cut[v + 1] += chances[k] * slopes[v]
      })
      const noise = Math.max(1e-7, SDDP.noiseShare * steepnessOf(cut))
      state.forEach((value, v) => {
        if (Math.abs(cut[v + 1]) < noise) cut[v + 1] = 0
        cut[0] -= cut[v + 1] * value
      })
      node.offer(cut, state)
    })
  }
}
