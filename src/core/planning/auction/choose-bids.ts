import { unlessFailed } from '../../errors'
import { auctionOf, type Bid } from '../../market/bids'
import { heedsCaution } from '../../methods'
import { cautiousValue } from '../../model/caution'
import { orderOf } from '../../model/schedule'
import type { Runner } from '../../parallel'
import type { Plan } from '../../plan/plan'
import { pairedInterval, worstTenth } from '../../statistics'
import { bidsCurves, curveBids, quantityBids, runsWhole, type BidRequest } from './make-bids'
import { tryBids, type BidTrial } from './try-bids'

type Request = BidRequest & Required<Pick<BidRequest, 'planned'>>

export interface Chosen {
  bids: Bid[]
  trial?: BidTrial
  why?: string
}

/**
 * Curves where the market takes them, unless the trial speaks for plain quantities. It judges a day by itself, and so
 * sees too little of what curves gain over a week: they lose only by a missed delivery or by a clear lead.
 */
export async function chooseBids(request: Request, runner: Runner): Promise<Chosen> {
  const { days, scenarios, planned, strategy } = request
  const quantities = quantityBids(days, orderOf(planned.steps))
  if (!days.estimated?.prices || days.placedMwh || !scenarios.length) return { bids: quantities }
  const attempt = (bids?: Bid[]): Promise<BidTrial | undefined> | undefined =>
    bids && unlessFailed(tryBids({ ...request, ...planned, bids }, runner), () => {})
  const curves = bidsCurves(days, request) ? await curveBids(request, runner) : undefined
  const [plain, curved] = await Promise.all([attempt(quantities), attempt(curves)])
  if (!curves || !curved) return { bids: quantities, trial: plain }
  const caution = heedsCaution(strategy) ? (request.caution ?? 0) : 0
  const valueOf = ({ objectives }: BidTrial): number => cautiousValue(objectives, worstTenth(objectives), caution)
  const lead = plain && pairedInterval(curved.objectives, plain.objectives)
  const noise = lead && !runsWhole(days) ? lead.high - lead.mean : 0
  if (plain && (curved.shortDays > plain.shortDays || valueOf(curved) - noise > valueOf(plain)))
    return {
      bids: quantities,
      trial: plain,
      why: 'Price curves did no better on sampled prices, so each period bids a quantity.',
    }
  return { bids: curves, trial: curved }
}

/** The plan with its bids, and with an expected cost that covers the prices where those are still to come. */
export async function addBids(plan: Plan, request: Request, runner: Runner): Promise<Plan> {
  const { days, scenarios, planned, caution } = request
  const open = days.estimated?.prices && !days.placedMwh && scenarios.length > 0
  if (!auctionOf(days.site) && !open) return plan
  const [{ bids, trial, why }, bold] = await Promise.all([
    chooseBids(request, runner),
    open && caution && bidsCurves(days, request) ? chooseBids({ ...request, caution: 0, planned }, runner) : undefined,
  ])
  const { objectives, shortDays, ...judged } = trial ?? {}
  const effect = objectives &&
    bold?.trial && {
      extraOnAverage: pairedInterval(objectives, bold.trial.objectives),
      savedOnWorstTenth: worstTenth(bold.trial.objectives) - worstTenth(objectives),
    }
  return {
    ...plan,
    ...judged,
    ...(effect && { cautionEffect: effect }),
    ...(why && { why: [plan.why, why].filter(Boolean).join(' ') }),
    ...(auctionOf(days.site) && { bids }),
  }
}
