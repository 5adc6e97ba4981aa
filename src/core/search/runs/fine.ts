/** What a unit of a broken limit costs the search, on each day. It rises while the limit is broken, and sinks while it is kept. */
export class Fine {
  readonly perUnit: Float64Array
  /** By how much the limit is broken on each day, as last counted. */
  readonly broken: Float64Array

  constructor(
    private readonly base: number,
    days: number,
  ) {
    this.perUnit = new Float64Array(days).fill(base)
    this.broken = new Float64Array(days)
  }

  get total(): number {
    let total = 0
    for (let day = 0; day < this.broken.length; day++) total += this.broken[day]
    return total
  }

  /** `least` and `most` are multiples of the first fine. */
  adapt(rise: number, least: number, most: number): void {
    for (let day = 0; day < this.broken.length; day++) {
      const next = this.perUnit[day] * (this.broken[day] > 0 ? rise : 1 / rise)
      this.perUnit[day] = Math.max(least * this.base, Math.min(most * this.base, next))
    }
  }
}
