/** Marsaglia's xorshift. The search draws tens of millions of numbers, and the general generator would take a third of its time. */
export class Dice {
  private readonly state = new Int32Array(1)

  constructor(seed: number) {
    this.state[0] = Math.imul(seed + 1, 0x9e3779b1) | 1
    for (let k = 0; k < 8; k++) this.share()
  }

  /** Above 0 and below 1. */
  share(): number {
    let x = this.state[0]
    x ^= x << 13
    x ^= x >>> 17
    x ^= x << 5
    this.state[0] = x
    return ((Math.imul(x, 0x2c1b3c6d) >>> 2) + 0.5) / 2 ** 30
  }

  below(count: number): number {
    return (this.share() * count) | 0
  }

  chance(share: number): boolean {
    return this.share() < share
  }

  /** From 1 to `most`, and mostly small. */
  span(most: number): number {
    const share = this.share()
    return 1 + ((share * share * share * most) | 0)
  }

  /** A span, forward or back. */
  offset(most: number): number {
    return this.chance(0.5) ? this.span(most) : -this.span(most)
  }
}
