/** A plant whose energy comes in whole MWh and whose output in whole batches, so that every decision can be listed. */
export interface Lattice {
  /** Batches of each product that are due at the end. One machine makes one batch an hour, from 1 MWh. */
  demand: number[]
  /** The hours in which the machine can run. */
  open: number[]
  capacityMwh: number
  intraday: number[]
  /** Equally likely, and independent from hour to hour. */
  suns: number[][]
}

/** The least expected cost on the day of any policy, for an order that is paid for. It shares no code with the product. */
export function bestPolicyCost(plant: Lattice, order: number[]): number {
  const known = new Map<string, number>()
  function from(t: number, owed: number[], soc: number): number {
    if (t === plant.suns.length) return owed.some((batches) => batches > 0) ? Infinity : 0
    const key = `${t} ${owed} ${soc}`
    if (known.has(key)) return known.get(key)!
    const jobs = [-1, ...(plant.open.includes(t) ? owed.keys() : [])]
    const best = (sun: number) =>
      Math.min(
        ...jobs.flatMap((job) =>
          [-1, 0, 1].map((flow) => {
            const need = Number(job >= 0) + flow
            if (need < 0 || soc + flow < 0 || soc + flow > plant.capacityMwh) return Infinity
            const left = owed.map((batches, j) => Math.max(0, batches - Number(j === job)))
            return plant.intraday[t] * Math.max(0, need - sun - order[t]) + from(t + 1, left, soc + flow)
          }),
        ),
      )
    known.set(key, plant.suns[t].reduce((all, sun) => all + best(sun), 0) / plant.suns[t].length)
    return known.get(key)!
  }
  return from(0, plant.demand, 0)
}

/** Every list that takes one value from each of these. */
export const everyPath = (choices: number[][]): number[][] =>
  choices.reduce<number[][]>((paths, values) => paths.flatMap((path) => values.map((v) => [...path, v])), [[]])
