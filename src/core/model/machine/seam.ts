import type { Seam } from '../worth'
import { IDLE, type DayMachine } from './layout'

/** The machine with a penalty on each of the day's last steps in which it leaves the seam. */
export function withSeam(machine: DayMachine, seam: Seam | undefined, penalty: number): DayMachine {
  if (!seam) return machine
  const first = machine.blocked.length - seam.last.length
  const products = [...machine.spec.modes.map((mode) => mode.product), null]
  const bias = machine.blocked.map((blocked, t) =>
    products.map((product) => (t < first || blocked || product === seam.last[t - first] ? 0 : penalty)),
  )
  return { ...machine, bias, startsAfter: seam.startsAfter }
}

export const biasOf = ({ bias, modes }: DayMachine, t: number, m: number): number =>
  bias?.[t]?.[m === IDLE ? modes.length : m] ?? 0
