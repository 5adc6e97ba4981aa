/** Something the user can put right. The message names the place and the remedy. */
export class InputError extends Error {
  override name = 'InputError'
}

/** The result of work that a plan can do without. If it fails, `onFailure` hears of it. A refusal still ends the job. */
export async function unlessFailed<Result>(work: Promise<Result>, onFailure: () => void): Promise<Result | undefined> {
  try {
    return await work
  } catch (error) {
    if (error instanceof InputError) throw error
    onFailure()
    return undefined
  }
}
