import type { DayInput } from '../../core/model/input'
import type { Step } from '../../core/model/schedule'
import { sum } from '../../core/numbers'
import { nameIn, nameOf } from '../../core/site/names'
import { clockMinutes, clockText, deliveryDay, type DeliveryDay } from '../../core/time/day'
import { fileName } from './file-name'
import { blocksOf, deliveriesOf, type Block } from './shift-blocks'
import { fitToPage, LINE_EM, NAME_EM, PAGE_MM, type Layout, type Mark } from './shift-layout'

interface Row {
  name: string
  marks: (Mark & { fill?: string })[]
}

/** Pale enough to carry black text, also from a black-and-white printer. */
const TINTS = ['#cfe3f7', '#fbe0b8', '#cdebd6', '#e7d5f2', '#f9d3d3', '#d3eeee', '#efeab8', '#e0dcd5']
const HATCHED = 'repeating-linear-gradient(135deg, #fff 0 3px, #ccc 3px 5px)'

const escape = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
const percent = (share: number): string => `${(100 * share).toFixed(3)}%`

/** The clock at a step's start. The second pass through autumn's repeated hour has a star. */
function timeAt({ steps }: DeliveryDay, t: number): string {
  if (t === steps.length) return '24:00'
  return clockText(steps[t].minute) + (steps.findIndex(({ minute }) => minute === steps[t].minute) < t ? '*' : '')
}

/** Where a clock time lies on the axis. */
function shareAt({ steps, stepMinutes }: DeliveryDay, time: string): number {
  const t = steps.findIndex(({ minute }) => minute + stepMinutes > clockMinutes(time))
  return t < 0 ? 1 : (t + Math.max(0, clockMinutes(time) - steps[t].minute) / stepMinutes) / steps.length
}

function rowHtml({ name, marks }: Row, { places, lines }: Layout['rows'][number]): string {
  const drawn = marks.map(({ from, to, words: [time, ...rest], fill }, k) => {
    const place = places[k]
    const text = `<b>${time}</b> ${rest.map((word) => `<span>${escape(word)}</span>`).join(' ')}`
    const box = `left:${percent(from)};width:${percent(to - from)};background:${fill}`
    const bar = to > from ? `<i style="${box}">${place === 'inside' ? text : ''}</i>` : ''
    if (place === 'inside') return bar
    const [top, ending] = [`top:calc(100% + ${(place.line * LINE_EM).toFixed(1)}em)`, place.left < from]
    const side = ending ? `right:${percent(1 - to)}` : `left:${percent(from)}`
    const leader = `<u style="${side};height:${((place.line + 1) * LINE_EM).toFixed(1)}em"></u>`
    return `${bar}${leader}<p style="${side};${top}">${text}</p>`
  })
  const hasBars = marks.some(({ from, to }) => to > from)
  return `<section${hasBars ? ' class="busy"' : ''}><h2>${escape(name)}</h2><div class="axis" style="margin-bottom:${(lines * LINE_EM).toFixed(1)}em">${drawn.join('') || 'Idle all day'}</div></section>`
}

const styleOf = ({ points, stacked, barEm }: Layout, hours: number): string => `
@page { size: A4 landscape; margin: 12mm }
body { display: flex; flex-direction: column; height: ${PAGE_MM.height}mm; margin: 0; color: #111; font: ${points}pt/${LINE_EM} system-ui, sans-serif; print-color-adjust: exact; font-variant-numeric: tabular-nums }
header { display: flex; justify-content: space-between; align-items: baseline; gap: 2em; margin-bottom: .6em; white-space: nowrap }
h1 { margin: 0; font-size: 1.5em; overflow: hidden; text-overflow: ellipsis }
h2 { margin: 0 .6em 0 0; font-size: 1em; max-height: ${2 * LINE_EM}em; overflow: hidden; overflow-wrap: anywhere }
section { display: grid; grid-template-columns: ${NAME_EM}em 1fr; padding: .45em 0; border-bottom: 1px solid #999 }
.busy { flex: 1 0 auto } .busy .axis { min-height: ${barEm}em; background: linear-gradient(90deg, #ddd 1px, transparent 1px) 0 0 / ${100 / hours}% }
.hours { display: flex; font-size: .85em } .hours span { flex: 1 1 0; min-width: 0; box-shadow: -1px 0 #999; text-indent: .2em }
.axis { position: relative } .axis > * { position: absolute; box-sizing: border-box; margin: 0; white-space: nowrap }
i { height: 100%; border: 1px solid #555; font-style: normal; text-indent: .3em; padding-top: .1em } ${stacked ? 'i > * { display: block }' : ''}
u { top: 100%; border-left: 1px solid #555 } .axis p { z-index: 1; margin: 0 .3em; background: #fff }
footer { margin-top: auto; padding-top: .6em; color: #444; font-size: .9em }
`

/** Which machine makes what, when: one page without scripts, in which every name is escaped. */
export function shiftSheet(sheet: { day: DayInput; steps: Step[]; locale?: string; numberLocale?: string }): {
  name: string
  html: string
} {
  const { day: input, steps, locale = 'en-GB', numberLocale = locale } = sheet
  const { site, date } = input
  const day = deliveryDay(date, site)
  const numbers = new Intl.NumberFormat(numberLocale, { maximumFractionDigits: 1 })
  const amountOf = (id: string, quantity: number): string =>
    `${numbers.format(quantity)} ${site.products.find((product) => product.id === id)?.unit ?? ''}`.trim()

  function markOf({ kind, from, to, product = '', quantity }: Block): Row['marks'][number] {
    const span = { from: from / day.steps.length, to: to / day.steps.length }
    const time = to > from ? `${timeAt(day, from)}–${timeAt(day, to)}` : timeAt(day, from)
    if (kind === 'warm-up') return { ...span, words: [time, 'Warm-up'], fill: '#eee' }
    const name = nameIn(site.products, product)
    if (kind === 'changeover') return { ...span, words: [time, 'Changeover', `to ${name}`], fill: HATCHED }
    const rate = `(${amountOf(product, quantity / ((to - from) * day.stepHours))}/h)`
    const fill = TINTS[site.products.findIndex(({ id }) => id === product) % TINTS.length]
    return { ...span, words: [time, name, amountOf(product, quantity), rate], fill }
  }

  const blocks = site.machines.map((machine) => blocksOf(machine, input, steps))
  const rows = site.machines.map((machine, at): Row => ({ name: nameOf(machine), marks: blocks[at].map(markOf) }))
  const deliveries = deliveriesOf(input).map(({ product, quantity, due }): Mark => {
    const at = shareAt(day, due)
    return { from: at, to: at, words: [due, nameIn(site.products, product), amountOf(product, quantity)] }
  })
  if (deliveries.length) rows.push({ name: 'Deliveries', marks: deliveries })
  const layout = fitToPage(rows.map(({ marks }) => marks))

  const hours = day.steps.flatMap(({ minute }, t) => (minute % 60 ? [] : [timeAt(day, t).replace(':00', '')]))
  const totals = site.products.flatMap(({ id }) => {
    const made = sum(blocks.flat().map((block) => (block.product === id ? block.quantity : 0)))
    return made > 0 ? [`${escape(nameIn(site.products, id))} <b>${escape(amountOf(id, made))}</b>`] : []
  })
  const longDate = new Intl.DateTimeFormat(locale, { dateStyle: 'full', timeZone: 'UTC' }).format(new Date(date))
  const html = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Shift sheet ${date}</title><style>${styleOf(layout, hours.length)}</style></head><body>
<header><h1>Shift sheet · ${escape(site.name)}</h1><span><b>${escape(longDate)}</b> · ${escape(site.timeZone)}</span></header>
<section><span></span><div class="hours">${hours.map((hour) => `<span>${hour}</span>`).join('')}</div></section>
${rows.map((row, at) => rowHtml(row, layout.rows[at])).join('\n')}
<footer>${totals.length ? `Made today: ${totals.join(' · ')}. ` : ''}${hours.length > 24 ? '* After the clock has gone back. ' : ''}The plan may change with the real sun.</footer>
</body></html>`
  return { name: fileName(`Shift sheet ${date} ${site.name}`, 'pdf'), html }
}
