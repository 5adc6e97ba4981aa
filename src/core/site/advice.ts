import { range, sum } from '../numbers'
import { clockText, inWindow } from '../time/day'
import { holdsAt, holdsOn } from '../time/windows'
import { nameOf } from './names'
import type { SiteFault } from './fault'
import type { Machine, Site } from './schema'

const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')

/** What a valid site allows but its planner may not mean. */
export function siteAdvice(site: Site): SiteFault[] {
  const { tariff, battery, grid = {} } = site
  const advice: SiteFault[] = []
  const say = (field: keyof Site, message: string | undefined): void => {
    if (message) advice.push({ path: [field], message })
  }
  const paysMarket = site.market?.auction ?? site.market?.unusedPrice === 'market'
  if (tariff) say('tariff', tariffGap(site, tariff))
  else if (!paysMarket) say('tariff', 'Without a tariff, every day needs a price file.')
  if (tariff?.bands.some(({ price }) => price) && tariff.bands.every(({ price }) => Math.abs(price) < 2))
    say('tariff', 'These look like prices per kWh. Prices are per MWh, a thousand times as much.')
  if (battery && Math.min(battery.chargeEfficiency, battery.dischargeEfficiency) < 0.3)
    say('battery', 'An efficiency is under 30%. Most batteries keep 90% or more each way.')
  if (grid.exportPrice !== undefined && !grid.exportLimitMw)
    say('grid', 'Nothing is exported until there is an export limit.')
  if (grid.co2PricePerTonne && !grid.co2KgPerMwh)
    say('grid', 'The carbon price has no effect without a carbon intensity.')
  if (grid.peakWindows && !grid.peakChargePerMw) say('grid', 'Peak hours have no effect without a peak charge.')
  if (site.market?.sellBack && !site.market.blocks?.length) say('market', 'There are no blocks to sell back.')
  if (!site.planning?.days && site.products.length)
    say('planning', 'Plans look no further than midnight. Look 7 days ahead to fill the stores on cheap days.')
  for (const machine of site.machines.filter(({ shifts }) => shifts?.length === 0))
    say('machines', `${nameOf(machine)} has an empty list of working hours, so it never runs. Add a shift.`)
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

/** A week that begins on a Monday. */
const WEEK = range(1, 8).map((day) => `2024-01-0${day}`)

/** In a usual week. What holds only on some dates or in some months is taken in the machine's favour. */
function openHours({ shifts, unavailable = [] }: Machine): number {
  const open = shifts?.map(({ from, to, weekdays }) => ({ from, to, weekdays })) ?? [{}]
  const shut = unavailable.filter(({ months, firstDate, lastDate }) => !months && !firstDate && !lastDate)
  const quarters = WEEK.flatMap((date) => range(0, 96).map((k) => ({ date, minute: 15 * k })))
  const isOpen = (when: (typeof quarters)[number]): boolean =>
    open.some((window) => holdsAt(window, when, {})) && !shut.some((window) => holdsAt(window, when, {}))
  return quarters.filter(isOpen).length / 4
}

function overDemand({ products, machines, demand }: Site): string[] {
  const hours = machines.map(openHours)
  const usual = WEEK.flatMap((day) => demand.filter((line) => !line.date && holdsOn(line, day, {})))
  return products.flatMap((product) => {
    const due = sum(usual.filter((line) => line.product === product.id).map((line) => line.quantity))
    const rates = machines.map(({ modes }) =>
      Math.max(0, ...modes.map((m) => (m.product === product.id ? m.maxRate : 0))),
    )
    if (due <= sum(rates.map((rate, i) => rate * hours[i])) + (product.initialStock ?? 0)) return []
    return rates.some(Boolean)
      ? `More ${nameOf(product)} is due in a week than the machines can make in their working hours, so plans will fall short.`
      : `No machine makes ${nameOf(product)}, so plans will fall short.`
  })
}
