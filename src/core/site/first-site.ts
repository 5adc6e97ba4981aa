import type { Window } from '../time/windows'
import { freeName, unsavedId } from './editing'
import { nameOf } from './names'
import type { Battery, Machine, Mode, Site } from './schema'

/** One line of a sheet: a machine, one product that it makes, and such plain rules of the machine as the sheet has. */
export interface MachineLine extends Omit<Mode, 'product'> {
  machine: string
  product: string
  unit?: string
  rules: Record<string, number>
}

const WORKDAYS = [1, 2, 3, 4, 5]

/** The usual ways to run a plant, with the days and the time at which its deliveries leave. */
export const WORKING_HOURS: { label: string; shifts?: Window[]; weekdays?: number[]; due: string }[] = [
  { label: 'Around the clock, every day', due: '24:00' },
  { label: 'Around the clock, Monday to Friday', shifts: [{ weekdays: WORKDAYS }], weekdays: WORKDAYS, due: '24:00' },
  ...[
    ['06:00', '22:00'],
    ['08:00', '16:00'],
  ].map(([from, to]) => ({
    label: `${from} to ${to}, Monday to Friday`,
    shifts: [{ from, to, weekdays: WORKDAYS }],
    weekdays: WORKDAYS,
    due: to,
  })),
]

/** One that fills in two hours, and loses a twentieth each way. */
export const usualBattery = (capacityMwh: number): Battery => ({
  capacityMwh,
  chargeMw: capacityMwh / 2,
  dischargeMw: capacityMwh / 2,
  chargeEfficiency: 0.95,
  dischargeEfficiency: 0.95,
})

/** The machines' positions, those with the same working hours together. */
export function machinesByHours({ machines }: Site): number[][] {
  const groups = new Map<string, number[]>()
  for (const [i, { shifts }] of machines.entries()) {
    const hours = JSON.stringify(shifts?.map((window) => Object.entries(window).sort()) ?? null)
    groups.set(hours, [...(groups.get(hours) ?? []), i])
  }
  return [...groups.values()]
}

/** What a new machine starts with: the working hours of the plant, where all its machines have the same. */
export const plantShifts = (site: Site): Window[] | undefined =>
  machinesByHours(site).length === 1 ? site.machines[0].shifts : undefined

/** Adds the machines, and the products that the site lacks. A machine that is there is never changed. Changes `site`. */
export function addMachines(site: Site, lines: readonly MachineLine[], shifts = plantShifts(site)): void {
  const added = new Map<string, Machine>()
  for (const { machine: name, product: productName, unit, rules, ...rates } of lines) {
    let product = site.products.find((each) => nameOf(each).toLowerCase() === productName.toLowerCase())
    if (!product) site.products.push((product = { id: unsavedId(site.products), name: productName, unit: unit ?? 't' }))
    let machine = added.get(name.toLowerCase())
    if (!machine) {
      machine = { id: unsavedId(site.machines), name: freeName(name, site.machines.map(nameOf)), modes: [], shifts }
      site.machines.push(machine)
      added.set(name.toLowerCase(), machine)
    }
    Object.assign(machine, rules).modes.push({ product: product.id, ...rates })
  }
}
