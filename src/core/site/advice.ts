import { range, sum } from '../numbers'
import { clockText, inWindow } from '../time/day'
import { nameOf } from './names'
import type { SiteFault } from './fault'
import type { Site } from './schema'

const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')

/** What a valid site allows but its planner may not mean. */
export function siteAdvice(site: Site): SiteFault[] {
  const { tariff, battery, grid = {} } = site
  const advice: SiteFault[] = []
  const say = (field: keyof Site, message: string | undefined): void => {
    if (message) advice.push({ path: [field], message })
  }
  say('tariff', tariff ? tariffGap(site, tariff) : 'Without a tariff, every day needs a price file.')
  if (tariff?.bands.some(({ price }) => price) && tariff.bands.every(({ price }) => Math.abs(price) < 2))
    say('tariff', 'These look like prices per kWh. Prices are per MWh, a thousand times as much.')
  if (battery && Math.min(battery.chargeEfficiency, battery.dischargeEfficiency) < 0.3)
    say('battery', 'An efficiency is under 30%. Most batteries keep 90% or more each way.')
  if (grid.exportPrice !== undefined && !grid.exportLimitMw)
    say('grid', 'Nothing is exported until there is an export limit.')
  if (grid.co2PricePerTonne && !grid.co2KgPerMwh)
    say('grid', 'The carbon price has no effect without a carbon intensity.')
  for (const message of overDemand(site)) say('demand', message)
  for (const list of ['products', 'machines'] as const)
    if (new Set(site[list].map(nameOf)).size < site[list].length)
      say(list, `Two ${list} have the same name, so a schedule cannot tell them apart.`)
  return advice
}

function tariffGap({ stepMinutes }: Site, { bands }: NonNullable<Site['tariff']>): string | undefined {
  const minutes = range(0, 1440 / stepMinutes).map((t) => t * stepMinutes)
  for (const [m, month] of MONTHS.entries())
    for (const [d, weekday] of WEEKDAYS.entries()) {
      const held = bands.filter(
        (band) => (band.months?.includes(m + 1) ?? true) && (band.weekdays?.includes(d + 1) ?? true),
      )
      const gap = minutes.find((minute) => !held.some((band) => inWindow(band, minute)))
      if (gap !== undefined)
        return `No band covers ${clockText(gap)} on a ${weekday} in ${month}. Such a day needs a price file.`
    }
  return undefined
}

function overDemand({ products, machines, demand }: Site): string[] {
  return products.flatMap((product) => {
    const due = sum(demand.filter((line) => line.product === product.id).map((line) => line.quantity))
    const most =
      24 * sum(machines.flatMap(({ modes }) => modes.filter((m) => m.product === product.id).map((m) => m.maxRate)))
    if (due <= most + (product.initialStock ?? 0)) return []
    return most
      ? `More ${nameOf(product)} is due than the machines can make in a whole day, so plans will fall short.`
      : `No machine makes ${nameOf(product)}, so plans will fall short.`
  })
}
