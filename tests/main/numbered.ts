/** A valid document in which every part shows its number, so that a mix of two cannot pass for either. */
export const numbered = (number: number, repeats = 1) => ({
  theme: 'system',
  siteId: String(number),
  examples: { filler: `${number},`.repeat(repeats) },
})

/** More than one write to the disk takes. */
export const LARGE = 100_000
