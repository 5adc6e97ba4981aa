import type { Problem } from '../problem'
import { round, sum } from '../../numbers'
import type { Plant, Product } from '../../site/schema'
import { startText } from '../../time/horizon'
import type { Gap, Trial } from './trial'

/** A limit that can be eased, notch by notch. */
export interface Lever {
  /** Completes "It is held back by …". */
  limit: string
  /** Whether it only asks for more time or speed, which helps nearly any shortfall, and so explains little. */
  general?: boolean
  /** A general lever on a machine that never idles: that is a cause in its own right. */
  flatOut?: boolean
  notches: number
  ease(trial: Trial, notches: number): Trial
  /** Begins "… would cure it." */
  remedy(notches: number): string
}

/** Changes a copy of the trial's site. */
export function withSite(trial: Trial, change: (site: Plant) => void): Trial {
  const site: Plant = JSON.parse(JSON.stringify(trial.day.site))
  change(site)
  return { ...trial, day: { ...trial.day, site } }
}

/** How much of product k goes into a unit of product j, over all stages. */
export const inputShare = (problem: Problem, j: number, k: number): number =>
  sum(problem.inputs[j].map((amount, via) => (amount ? amount * (via === k ? 1 : inputShare(problem, via, k)) : 0)))

export const figure = (value: number): string => String(round(value, 4))

export const hoursText = (hours: number, more = ''): string => {
  const [count, unit] = hours < 1 ? [60 * hours, 'minute'] : [hours, 'hour']
  return `${figure(count)} ${more}${unit}${count === 1 ? '' : 's'}`
}

export const amountText = ({ unit }: Product, quantity: number, more = ''): string =>
  unit ? `${figure(quantity)} ${more}${unit}` : `${figure(quantity)} ${more}unit${quantity === 1 ? '' : 's'}`

/** When step `t` starts. */
export const clockAt = ({ problem }: Pick<Gap, 'problem'>, t: number): string => startText(problem.horizon, t)

/** A lever over amounts up to `most`, in round notches that are fine beside `typical`. */
export function byAmount(
  most: number,
  typical: number,
  lever: { limit: string; ease(trial: Trial, amount: number): Trial; remedy(amount: number): string },
): Lever {
  const notch = 10 ** Math.floor(Math.log10(typical / 10))
  const amount = (notches: number): number => Math.min(most, notches * notch)
  return {
    limit: lever.limit,
    notches: most > 1e-9 ? Math.ceil(most / notch - 1e-9) : 0,
    ease: (trial, notches) => lever.ease(trial, amount(notches)),
    remedy: (notches) => lever.remedy(amount(notches)),
  }
}
