import type { Gap } from '../easing/trial'
import { byAmount, figure, withSite, type Lever } from '../easing/lever'

/** Without an import limit any power can be bought, so energy never causes a shortfall. */
export function gridLevers(gap: Gap): Lever[] {
  const { site, mostDrawMwh, stepHours } = gap.problem
  const limitMw = site.grid?.importLimitMw
  if (limitMw === undefined) return []
  const mostMw = mostDrawMwh / stepHours
  // Twice the most that the site draws leaves room for faster machines.
  const higher = byAmount(2 * mostMw - limitMw, Math.min(limitMw || mostMw, 9), {
    limit: `the import limit of ${figure(limitMw)} MW`,
    ease: (trial, more) => withSite(trial, (own) => (own.grid = { ...own.grid, importLimitMw: limitMw + more })),
    remedy: (more) => `an import limit ${figure(more)} MW higher`,
  })
  return [higher]
}
