import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { OrderContent, OrderExport } from '../../../contract/file-jobs'
import type { JobInput, JobName, JobOutput } from '../../../contract/jobs'
import type { DayInput } from '../../../core/model/input'
import type { Step } from '../../../core/model/schedule'
import { hasCleared } from '../../../workflow/auction/clearing'
import { sheetBids } from '../../../workflow/order'
import { orderedWith } from '../../../workflow/week/ordering'
import { orderExport, withLaterDays } from '../day/order-export'
import { locale, numberLocale } from '../lib/format'
import { plain } from '../lib/plain'
import { useDay } from './day'
import { useDays } from './days'
import { useSettings } from './settings'
import { useToasts } from './toasts'

export interface OrderFile {
  format: 'xlsx' | 'csv' | 'clipboard'
  content?: OrderContent
  /** It is for the plant's own use, and puts nothing on record. */
  stays?: boolean
}

/** Sends the open day's order out with those that were planned with it, and puts it on record once it has gone. */
export const useExports = defineStore('exports', () => {
  const [day, settings, toasts] = [useDay(), useSettings(), useToasts()]
  const busy = shallowRef(false)

  const make = async <Name extends JobName>(name: Name, input: JobInput<Name>): Promise<JobOutput<Name> | undefined> =>
    toasts.unwrap(await window.sunmill.runJob(crypto.randomUUID(), name, plain(input), () => {}))

  /** Gives where it went. */
  async function deliver(order: OrderExport, { format, content }: OrderFile): Promise<string | undefined> {
    if (format === 'clipboard') {
      const text = await make('orderText', { ...order, content, locale: numberLocale.value })
      return text && toasts.unwrap(await window.sunmill.copyText(text)) === null ? 'the clipboard' : undefined
    }
    const file = await make('exportOrder', { ...order, content, format, locale: numberLocale.value })
    return file && toasts.unwrap(await window.sunmill.saveFile(file))
  }

  async function sendOrder(file: OrderFile): Promise<void> {
    const { siteId, date, around } = day
    const records = (around ? orderedWith(around, date) : []).filter((record) => file.stays || !hasCleared(record))
    if (!records.length || !siteId) return
    busy.value = true
    try {
      const { version } = await window.sunmill.info()
      const [first, ...later] = records.map(({ plan }) => orderExport(plan, version, !!settings.values.limitPrices))
      const sentAs = await deliver(withLaterDays(first, later), file)
      if (!sentAs) return
      const at = new Date().toISOString()
      if (!file.stays)
        await useDays().send(
          siteId,
          records.map(({ date, plan }) => ({
            kind: 'order',
            date,
            plan,
            sentAs,
            at,
            bids: file.content === 'bids' ? sheetBids(plan) : undefined,
          })),
        )
      toasts.say(
        file.format === 'clipboard'
          ? `The ${file.content?.startsWith('bid') ? 'bids are' : 'order is'} on the clipboard.`
          : `Saved ${sentAs}.`,
      )
    } finally {
      busy.value = false
    }
  }

  async function saveShiftSheet(input: DayInput, steps: Step[]): Promise<void> {
    const sheet = await make('shiftSheet', {
      day: input,
      steps,
      locale: locale.value,
      numberLocale: numberLocale.value,
    })
    const name = sheet && toasts.unwrap(await window.sunmill.savePdf(sheet.name, sheet.html))
    if (!name) return
    toasts.say(`Saved ${name}.`)
    if (input.date === day.date) day.change({ sheetSaved: true })
  }

  return { busy, sendOrder, saveShiftSheet }
})
