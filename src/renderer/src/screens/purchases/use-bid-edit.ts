import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import { differingBids } from '../../../../core/market/bid-steps'
import type { Bid, BidPoint } from '../../../../core/market/bids'
import { worthOfPlan } from '../../../../core/model/worth'
import { plannedBids, shownBids, type StoredPlan } from '../../../../workflow/order'
import { plannedInput } from '../../../../workflow/record'
import { useJob } from '../../lib/use-job'
import { useDay } from '../../stores/day'
import { usePriceScenarios } from '../../stores/price-scenarios'
import type { Edit } from './use-order-edit'

export interface BidEdit extends Edit {
  /** As typed, also while their cost is being worked out. */
  bids: ComputedRef<Bid[]>
  setCurve(steps: number[], points: BidPoint[]): Promise<void>
}

export function useBidEdit(plan: () => StoredPlan): BidEdit {
  const day = useDay()
  const job = useJob('assessBids')
  const typed = shallowRef<Bid[]>()
  const bids = computed(() => typed.value ?? shownBids(plan()) ?? [])

  function discard(): void {
    job.reset()
    typed.value = undefined
  }

  function restore(): void {
    discard()
    day.send({ kind: 'edit-bids', editedBids: undefined })
  }

  async function assess(): Promise<void> {
    const [asked, { result }] = [bids.value, plan()]
    const valued = { ...plannedInput(plan()), worth: worthOfPlan(result) }
    const priceScenarios = await usePriceScenarios().ofOpenDay()
    if (typed.value !== asked) return
    const request = { day: valued, previous: result.steps, priceScenarios, seed: result.seed }
    // The planned bids are judged in the same way, so that the difference is that of the change alone.
    const planned = plan().editedBids?.planned ?? (await job.run({ ...request, bids: plannedBids(plan()) ?? [] }))
    const judged = planned && typed.value === asked && (await job.run({ ...request, bids: asked }))
    if (!judged) return
    day.send({ kind: 'edit-bids', editedBids: { ...judged, bids: asked, planned } })
    discard()
  }

  async function setCurve(steps: number[], points: BidPoint[]): Promise<void> {
    const next = bids.value.map((bid, t) => (steps.includes(t) ? { ...bid, points } : bid))
    if (!differingBids(next, plannedBids(plan()) ?? []).length) return restore()
    typed.value = next
    await assess()
  }

  watch(() => plan().result, discard)

  return { bids, unsettled: computed(() => !!typed.value), job, setCurve, assess, discard, restore }
}
