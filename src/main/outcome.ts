import type { Outcome } from '../contract/outcome'
import { InputError } from '../core/errors'
import { messageOf } from '../disk/causes'

/** The user closed a dialog without choosing. */
export class Cancelled extends Error {}

export async function outcomeOf<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Awaited<Value>>> {
  try {
    return { status: 'done', value: await work() }
  } catch (error) {
    if (error instanceof Cancelled) return { status: 'cancelled' }
    return { status: error instanceof InputError ? 'refused' : 'failed', message: messageOf(error) }
  }
}
