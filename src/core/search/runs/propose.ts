import { ANNEALING } from '../../tuning'
import { blockAfter, blockOf, quantityIn } from './lane'
import { add, fuse, MOVES, placeQuantity, type Hand, type Move } from './moves'
import type { SiloLedger } from './silo-ledger'

/** Draws changes to a schedule: a move or two, and then as a rule what keeps each product's total as it was. */
export class Proposer {
  private readonly moves = Object.entries(MOVES).flatMap(([name, move]) =>
    Array<Move>(ANNEALING.moves[name as keyof typeof MOVES]).fill(move),
  )

  constructor(
    private readonly hand: Hand,
    private readonly silos: readonly SiloLedger[],
  ) {}

  propose(): void {
    const { works, draft, dice } = this.hand
    draft.reset()
    const t = dice.below(works.steps)
    if (dice.chance(ANNEALING.mendShare)) this.mend(dice.below(works.silos.length), t)
    else this.move(t)
    if (dice.chance(ANNEALING.secondMove)) this.move(t)
    if (!dice.chance(ANNEALING.rebalance)) return
    for (const j of works.downstreamFirst) {
      const surplus = draft.surplus[j]
      if (Math.abs(surplus) > 1e-7) this.makeMore(j, -surplus - (dice.chance(0.3) ? this.silos[j].spare : 0), t)
    }
  }

  private move(t: number): void {
    const { works, draft, dice } = this.hand
    const i = dice.below(works.machines.length)
    const lane = draft.lanes[i]
    const reach = 24 * works.stepsPerHour
    const first = blockAfter(lane, t - reach)
    const count = Math.min(lane.length - 1, blockAfter(lane, t + reach)) - first + 1
    if (count <= 0 || dice.chance(ANNEALING.addShare)) return add(this.hand, i, t)
    const k = first + dice.below(count)
    this.moves[dice.below(this.moves.length)](this.hand, i, dice.chance(ANNEALING.fuse) ? fuse(this.hand, i, k) : k)
  }

  /** Makes what a product lacks, or no longer makes what overfills its silo or is to spare. */
  private mend(j: number, t: number): void {
    const { lack, lackAt, excess, excessAt, spare } = this.silos[j]
    if (excess && (!lack || this.hand.dice.chance(0.5))) this.makeMore(j, -excess, excessAt, excessAt)
    else if (lack) this.makeMore(j, lack, lackAt, lackAt)
    else if (spare > 1e-7) this.makeMore(j, -spare, t)
    else this.move(t)
  }

  /** Changes one block of the product, near step `t` and begun by step `latest`, or adds one. */
  private makeMore(j: number, more: number, t: number, latest = Infinity): void {
    const { works, draft, dice } = this.hand
    const { makers } = works.silos[j]
    if (!makers.length || Math.abs(more) < 1e-7) return
    const reach = 24 * works.stepsPerHour * (dice.chance(ANNEALING.farShare) ? 7 : 1)
    const last = Math.min(latest, t + reach)
    let seen = 0
    let i = -1
    let k = -1
    for (const { machine, mode } of makers) {
      const lane = draft.lanes[machine]
      for (let at = blockAfter(lane, t - reach); at < lane.length && lane[at].start <= last; at++)
        if (lane[at].mode === mode && lane[at] !== draft.placed && dice.below(++seen) === 0) {
          i = machine
          k = at
        }
    }
    if (seen && (more < 0 || !dice.chance(ANNEALING.newBlock))) return this.resize(i, k, more)
    const { machine, mode } = makers[dice.below(makers.length)]
    const { least } = works.machines[machine].modes[mode]
    if (latest === Infinity && more < 0.5 * least * works.machines[machine].minRun) return
    const from = Math.max(0, t - reach)
    placeQuantity(this.hand, machine, mode, more, from + 1 + dice.below(Math.min(works.steps, last) - from), true)
  }

  private resize(i: number, picked: number, more: number): void {
    const { works, draft, dice } = this.hand
    const k = dice.chance(ANNEALING.fuse) ? fuse(this.hand, i, picked) : picked
    const shortest = draft.shortest(i, k)
    const block = draft.remove(i, k)
    const { start, end, mode } = block
    const { least, most } = works.machines[i].modes[mode]
    const quantity = quantityIn(block) + more
    const rate = quantity / (end - start)
    if (quantity < 0.4 * least * shortest + 1e-7) return
    if (rate >= least && rate <= most && dice.chance(0.3)) return draft.insert(i, k, blockOf(start, end, mode, rate))
    const backward = dice.chance(0.5)
    placeQuantity(this.hand, i, mode, quantity, backward ? end : start, backward, shortest)
  }
}
