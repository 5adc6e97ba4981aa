import type { Week } from '../../contract/week-documents'
import { quantityOf } from '../../core/model/schedule'
import { deliveriesOf } from '../../core/model/stock/layout'
import { horizonOf } from '../../core/time/horizon'

/** What leaves at the end of one step. */
export interface DeliveryMark {
  /** How far along the week that is, from 0 to 1. */
  share: number
  date: string
  due: string
  loads: { product: string; quantity: number; short: number }[]
}

export function deliveryMarks({ input, days }: Week): DeliveryMark[] {
  const steps = days.flatMap((day) => day.steps)
  const horizon = horizonOf(
    days.map(({ date }) => date),
    input.site,
  )
  const all = deliveriesOf(input, horizon)
  return steps.flatMap(({ short }, t) => {
    const leaving = all.filter((delivery) => delivery.t === t)
    const loads = input.site.products
      .map(({ id }) => ({ product: id, quantity: quantityOf(leaving, id), short: quantityOf(short, id) }))
      .filter(({ quantity }) => quantity > 0)
    return loads.length ? { share: (t + 1) / steps.length, date: leaving[0].date, due: leaving[0].due, loads } : []
  })
}
