/** `PROPERTY_RUNS=20` tries twenty times as many cases, and `PROPERTY_SEED=N` other ones. */
const factor = Number(process.env.PROPERTY_RUNS ?? 1)
const shift = 1000 * Number(process.env.PROPERTY_SEED ?? 0)

/** Shrinking would solve hundreds of days, so a failure is shown as it was found. */
export const runs = (seed: number, count: number) => ({
  seed: seed + shift,
  numRuns: Math.ceil(factor * count),
  unbiased: true,
  endOnFailure: true,
})
