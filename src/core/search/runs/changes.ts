/** Changes to a quantity over stretches of steps, kept as where it rises and falls, so that a stretch costs two entries. */
export class Changes {
  /** Add these up from step `from` on to get each step's change. There is none from step `to` on. */
  readonly jumps: Float64Array
  from = 0
  to = 0
  private marks = new Int32Array(64)
  private count = 0

  constructor(private readonly steps: number) {
    this.jumps = new Float64Array(steps + 1)
    this.from = steps
  }

  add(start: number, end: number, amount: number): void {
    this.jumps[start] += amount
    this.jumps[end] -= amount
    if (this.count === this.marks.length) this.marks = Int32Array.from([...this.marks, ...this.marks])
    this.marks[this.count++] = start
    this.marks[this.count++] = end
    if (start < this.from) this.from = start
    if (end > this.to) this.to = end
  }

  clear(): void {
    const { jumps, marks, count } = this
    for (let k = 0; k < count; k++) jumps[marks[k]] = 0
    this.count = 0
    this.from = this.steps
    this.to = 0
  }

  /** Adds them to one value a step. */
  addTo(values: Float64Array): void {
    const { from, to, jumps } = this
    let change = 0
    for (let t = from; t < to; t++) values[t] += change += jumps[t]
  }
}
