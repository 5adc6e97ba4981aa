import { ANNEALING } from '../../tuning'
import { Books } from './books'
import { Dice } from './dice'
import { Dispatcher } from './dispatch'
import { Draft } from './draft'
import type { Fine } from './fine'
import { Proposer } from './propose'
import type { Lane, Works } from './works'

/** A schedule, and what the search takes it to cost, penalties included. */
export interface Found {
  lanes: readonly Lane[]
  value: number
  meetsDemand: boolean
}

/** Most of the time goes where runs still come and go. The rest only settles their edges. */
function heatAt(cooled: number): number {
  const { hottest, setting, coldest, setAt } = ANNEALING
  return cooled < setAt
    ? hottest * (setting / hottest) ** (cooled / setAt)
    : setting * (coldest / setting) ** ((cooled - setAt) / (1 - setAt))
}

/** One chain of annealing. */
export class Walker {
  /** Of those that keep every limit. */
  best: Found | undefined
  /** What the present schedule costs, fines included, smoothed over the last rounds. */
  standing = NaN
  readonly books: Books
  /** The present schedule, where it would be the best but for a limit that it breaks. */
  private nearMiss: Found | undefined
  private readonly dice: Dice
  private readonly draft: Draft
  private readonly proposer: Proposer
  private readonly dispatcher: Dispatcher
  /** For the limits that no plan may break, and for demand. */
  private readonly hardFines: Fine[]
  private readonly softFines: Fine[]
  private readonly steerFines: Fine[]

  constructor(
    private readonly works: Works,
    lanes: readonly Lane[],
    seed: number,
    like?: Walker,
  ) {
    const books = (this.books = new Books(works, lanes))
    this.dice = new Dice(seed)
    this.draft = new Draft(works, books.lanes)
    this.proposer = new Proposer({ works, draft: this.draft, dice: this.dice }, books.silos)
    this.dispatcher = new Dispatcher(works, books.energy)
    this.softFines = books.silos.map((silo) => silo.shortFine)
    this.hardFines = [
      books.energy.limitFine,
      ...books.silos.map((silo) => silo.bandFine),
      ...books.clashes.map((clash) => clash.fine),
    ]
    this.steerFines = books.silos.map((silo) => silo.steerFine)
    if (!like) return
    this.steerFines.forEach((fine, k) => fine.perUnit.set(like.steerFines[k].perUnit))
    this.hardFines.forEach((fine, k) => fine.perUnit.set(like.hardFines[k].perUnit))
    this.softFines.forEach((fine, k) => fine.perUnit.set(like.softFines[k].perUnit))
    books.energy.setPeak(like.books.energy.peak)
    this.standing = like.standing
  }

  /** One round of moves. `cooled` runs from 0 to 1 through a whole search, and `rise` is the factor on a broken limit's fine. `strictness` lifts the least fines, and those on demand less. */
  walk(moves: number, cooled: number, rise: number, strictness = 1): void {
    const heat = this.works.stake * heatAt(cooled)
    const least = ANNEALING.leastFine * (ANNEALING.lastLeastFine / ANNEALING.leastFine) ** (cooled ** 3)
    const most = ANNEALING.mostShortFine * ANNEALING.lastShortFine ** (cooled ** 3)
    for (const fine of this.softFines) fine.adapt(rise, Math.min(most, least * Math.sqrt(strictness)), most)
    for (const fine of this.steerFines) fine.adapt(rise, least, most / 3)
    for (const fine of this.hardFines) fine.adapt(rise, least * strictness, 1e6)
    const { peakPrice } = this.works.supply
    this.books.energy.peakSurcharge =
      peakPrice *
      (ANNEALING.peakShare / this.works.stepsPerHour / this.works.days) ** (1 - ANNEALING.peakHarden * cooled ** 2)
    this.takeStock()
    for (let move = 0; move < moves; move++) {
      this.proposer.propose()
      if (this.draft.touchedCount) this.books.consider(this.draft, -heat * Math.log(this.dice.share()))
    }
  }

  /**
   * Ends the walk. Over many days some limit is nearly always broken by a little, and the whole schedule would be lost
   * for it. So the fines of all days rise together, until a breach has nowhere cheaper to go. One that still stays is
   * handed on beside the best, since a linear program may find rates that cure it.
   */
  finish(moves: number): Found[] {
    this.takeStock()
    for (let round = 1; this.nearMiss && round <= ANNEALING.strictRounds; round++) {
      this.walk(moves, 1, 1, ANNEALING.strictRise ** round)
      this.takeStock()
    }
    return [this.best, this.nearMiss].filter((found) => found !== undefined)
  }

  /** Fits the battery and the peak to the schedule, counts what it breaks, and keeps it if it is the best so far. */
  takeStock(): void {
    const { books, dice, works } = this
    const step = (dice.share() - 0.5) * dice.share() * works.largestLoadMwh
    const money = books.running + this.dispatcher.settle(step)
    let fined = money
    let value = money + books.energy.peakUnpaid
    for (const clash of books.clashes) clash.count()
    for (const silo of books.silos) {
      silo.count()
      fined += silo.cost
      value += silo.penalty
    }
    this.standing = Number.isNaN(this.standing) ? fined : this.standing + ANNEALING.smoothing * (fined - this.standing)
    this.nearMiss = undefined
    if (!(value < (this.best?.value ?? Infinity))) return
    const found = { lanes: books.lanes.slice(), value, meetsDemand: this.softFines.every((fine) => fine.total < 1e-6) }
    if (this.hardFines.every((fine) => fine.total < 1e-6)) this.best = found
    else this.nearMiss = found
  }
}
