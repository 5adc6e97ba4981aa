import type { DayInput } from '../../core/model/input'
import type { Step } from '../../core/model/schedule'
import { sum } from '../../core/numbers'
import { nameIn, nameOf } from '../../core/site/names'
import type { Machine, Plant } from '../../core/site/schema'
import { clockText, deliveryDay, type DeliveryDay } from '../../core/time/day'
import { fileName } from './file-name'

/** Consecutive steps in which a machine does one thing. `product` is `null` for a warm-up. */
interface Block {
  from: number
  to: number
  product: string | null
  quantity: number
}

/** Pale enough to carry black text, also from a black-and-white printer. */
const TINTS = ['#cfe3f7', '#fbe0b8', '#cdebd6', '#e7d5f2', '#f9d3d3', '#d3eeee', '#efeab8', '#e0dcd5']

const escape = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)

function blocksOf(machine: Machine, steps: Step[]): Block[] {
  const blocks: Block[] = []
  steps.forEach((step, t) => {
    const run = step.runs.find((each) => each.machine === machine.id)
    if (!run && !step.warming?.includes(machine.id)) return
    const [last, product, quantity] = [blocks.at(-1), run?.product ?? null, run?.quantity ?? 0]
    if (last?.to === t && last.product === product)
      Object.assign(last, { to: t + 1, quantity: last.quantity + quantity })
    else blocks.push({ from: t, to: t + 1, product, quantity })
  })
  return blocks
}

/** The clock at a step's start. The second pass through autumn's repeated hour has a star. */
function timeAt({ steps }: DeliveryDay, t: number): string {
  if (t === steps.length) return '24:00'
  return clockText(steps[t].minute) + (steps.findIndex(({ minute }) => minute === steps[t].minute) < t ? '*' : '')
}

function machineRow(
  machine: Machine,
  blocks: Block[],
  site: Plant,
  day: DeliveryDay,
  numbers: Intl.NumberFormat,
): string {
  const share = (steps: number): string => `${((100 * steps) / day.steps.length).toFixed(3)}%`
  const parts = blocks.map(({ from, to, product: id, quantity }) => {
    const at = site.products.findIndex((product) => product.id === id)
    const [name, unit] = [id ? nameIn(site.products, id) : 'Warm-up', site.products[at]?.unit ?? '']
    const tint = at < 0 ? '#eee' : TINTS[at % TINTS.length]
    const rate = numbers.format(quantity / ((to - from) * day.stepHours))
    const amount =
      at < 0 ? '' : ` ${numbers.format(quantity)} ${escape(unit)} <small>(${rate} ${escape(unit)}/h)</small>`
    return {
      bar: `<i style="left:${share(from)};width:${share(to - from)};background:${tint}">${escape(name)}</i>`,
      line: `<li><b>${timeAt(day, from)}–${timeAt(day, to)}</b> ${escape(name)}${amount}</li>`,
    }
  })
  const list = parts.map(({ line }) => line).join('') || '<li>Idle all day</li>'
  return `<section><h2>${escape(nameOf(machine))}</h2><div><div class="bar">${parts.map(({ bar }) => bar).join('')}</div><ul>${list}</ul></div></section>`
}

/** The largest type, and the runs per line, with which everything fits A4 inside its margins: 273 by 186 mm. */
function fitToPage(blocks: Block[][], site: Plant): { points: number; perLine: number } {
  const longest = Math.max(7, ...site.products.map((each) => nameOf(each).length + 2 * (each.unit?.length ?? 0)))
  for (let points = 12; ; points -= 0.25) {
    const emMm = points * 0.3528
    const perLine = Math.max(1, Math.floor((273 / emMm - 9) / ((longest + 30) * 0.54)))
    const heightEm = 9 + sum(blocks.map((own) => 3.2 + 1.4 * Math.max(1, Math.ceil(own.length / perLine))))
    if (heightEm * emMm <= 182 || points <= 2) return { points, perLine }
  }
}

/** Which machine makes what, when: one page without scripts, in which every name is escaped. */
export function shiftSheet({
  day: { site, date },
  steps,
  locale = 'en-GB',
  numberLocale = locale,
}: {
  day: DayInput
  steps: Step[]
  locale?: string
  numberLocale?: string
}): { name: string; html: string } {
  const day = deliveryDay(date, site)
  const blocks = site.machines.map((machine) => blocksOf(machine, steps))
  const numbers = new Intl.NumberFormat(numberLocale, { maximumFractionDigits: 1 })
  const hours = day.steps.flatMap(({ minute }, t) => (minute % 60 ? [] : [timeAt(day, t).replace(':00', '')]))
  const totals = site.products.flatMap(({ id, unit = '' }) => {
    const made = sum(blocks.flat().map((block) => (block.product === id ? block.quantity : 0)))
    return made > 0 ? [`${escape(nameIn(site.products, id))} <b>${numbers.format(made)} ${escape(unit)}</b>`] : []
  })
  const longDate = new Intl.DateTimeFormat(locale, { dateStyle: 'full', timeZone: 'UTC' }).format(new Date(date))
  const { points, perLine } = fitToPage(blocks, site)
  const html = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Shift sheet ${date}</title><style>
@page { size: A4 landscape; margin: 12mm }
body { margin: 0; color: #111; font: ${points}pt/1.4 system-ui, sans-serif; print-color-adjust: exact; font-variant-numeric: tabular-nums }
header { display: flex; justify-content: space-between; align-items: baseline; gap: 2em; margin-bottom: .6em; white-space: nowrap }
h1 { margin: 0; font-size: 1.5em; overflow: hidden; text-overflow: ellipsis }
h2 { margin: .2em 0 0; font-size: 1em; max-height: 2.8em; overflow: hidden; overflow-wrap: anywhere }
section { display: grid; grid-template-columns: 8em 1fr; column-gap: 1em; padding: .45em 0; border-bottom: 1px solid #999; break-inside: avoid }
.hours { display: flex; font-size: .85em } .hours span { flex: 1 1 0; border-left: 1px solid #999; padding-left: .2em }
.bar { position: relative; height: 1.8em; background: linear-gradient(90deg, #ddd 1px, transparent 1px) 0 0 / ${100 / hours.length}% }
.bar i { position: absolute; box-sizing: border-box; height: 100%; padding: 0 .3em; border: 1px solid #555; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; font: .85em/2 system-ui, sans-serif }
ul { columns: ${perLine}; column-gap: .5em; margin: .3em 0 0; padding: 0; list-style: none }
li { break-inside: avoid } small, footer { color: #444 } footer { margin-top: .6em; font-size: .9em }
</style></head><body>
<header><h1>Shift sheet · ${escape(site.name)}</h1><span><b>${escape(longDate)}</b> · ${escape(site.timeZone)}</span></header>
<section><span></span><div class="hours">${hours.map((hour) => `<span>${hour}</span>`).join('')}</div></section>
${site.machines.map((machine, at) => machineRow(machine, blocks[at], site, day, numbers)).join('\n')}
<footer>${totals.length ? `Made today: ${totals.join(' · ')}. ` : ''}${hours.length > 24 ? '* After the clock has gone back. ' : ''}The plan may change with the real sun.</footer>
</body></html>`
  return { name: fileName(`Shift sheet ${date} ${site.name}`, 'pdf'), html }
}
