/** Something the user can put right. The message names the place and the remedy. */
export class InputError extends Error {
  override name = 'InputError'
}
