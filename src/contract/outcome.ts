import { InputError } from '../core/errors'

/** How any request across a process boundary ends. */
export type Outcome<Value> =
  | { status: 'done'; value: Value }
  /** The user can put it right; the message says how. */
  | { status: 'refused'; message: string }
  | { status: 'cancelled' }
  /** An engine died, a disk is full, or Sunmill has a fault. Trying again may work. */
  | { status: 'failed'; message: string }

export type Failure = Extract<Outcome<never>, { message: string }>

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

export const failureOf = (error: unknown): Failure => ({
  status: error instanceof InputError ? 'refused' : 'failed',
  message: messageOf(error),
})
