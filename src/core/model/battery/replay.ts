import { clamp } from '../../numbers'
import { limitsFrom } from '../level/band'
import { ENERGY_TOLERANCE, within, type Taken } from '../replay/check'
import { levelAfter } from './physics'

export function replayBattery({ problem, now, step, check, settled }: Taken): { socMwh: number; wear: number } {
  const { soc, chargeMwh, dischargeMwh } = problem.limits[now.t]
  const { battery } = problem.site
  const opening = soc.reading ?? now.socMwh
  const { low, high } = settled ? soc : limitsFrom(soc, opening)
  const level = levelAfter(levelAfter(opening, step.chargeMwh, battery), -step.dischargeMwh, battery)
  check(
    within(step.chargeMwh, 0, chargeMwh) && within(step.dischargeMwh, 0, dischargeMwh),
    'the battery exceeds its power',
  )
  check(Math.min(step.chargeMwh, step.dischargeMwh) <= ENERGY_TOLERANCE, 'the battery charges and discharges at once')
  check(within(step.socMwh, level, level), 'the battery level does not follow from its flows')
  check(within(step.socMwh, low, high), 'the battery leaves its band')
  return { socMwh: clamp(step.socMwh, low, high), wear: (battery?.wearCostPerMwh ?? 0) * step.dischargeMwh }
}
