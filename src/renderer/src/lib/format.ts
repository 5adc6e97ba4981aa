import { computed, shallowRef } from 'vue'
import { round } from '../../../core/numbers'

/** The system's locale. The words of the window are English. */
export const locale = shallowRef('en-GB')
/** The planner's own choice for numbers, if any. */
export const chosenNumberLocale = shallowRef<string>()
export const numberLocale = computed(() => chosenNumberLocale.value ?? locale.value)

const formats = new Map<string, Intl.NumberFormat>()

/** Making a format costs far more than using one, and a table uses thousands. */
function numberFormat(options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = numberLocale.value + JSON.stringify(options)
  const format = formats.get(key) ?? new Intl.NumberFormat(numberLocale.value, { numberingSystem: 'latn', ...options })
  formats.set(key, format)
  return format
}

const fixed = (decimals: number): Intl.NumberFormatOptions => ({
  minimumFractionDigits: decimals,
  maximumFractionDigits: decimals,
})

export const formatNumber = (value: number, decimals = 0): string =>
  numberFormat(fixed(decimals)).format(round(value, decimals))

/** With as many decimals as its size calls for: 1,250 or 62.5 or 0.35. */
export function formatAmount(value: number, unit?: string): string {
  const size = Math.abs(value)
  const decimals = size >= 100 ? 0 : size >= 10 ? 1 : 2
  const text = numberFormat({ maximumFractionDigits: decimals }).format(round(value, decimals))
  return unit ? `${text}\u00a0${unit}` : text
}

/** "1 day", "1,250 days". */
export const formatCount = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`

export const formatCompact = (value: number): string =>
  Math.abs(value) < 10_000
    ? numberFormat({ maximumFractionDigits: 2 }).format(value)
    : numberFormat({ notation: 'compact', maximumSignificantDigits: 4 }).format(value)

/** `share` 0.25 is 25%. */
export const formatPercent = (share: number, decimals = 0): string =>
  numberFormat({ style: 'percent', ...fixed(decimals) })
    .format(round(share, decimals + 2))
    .replace('-', '−')

/** Whole amounts from 100 up. A site's currency is free text, so one that is no ISO code follows the number. */
export function formatMoney(value: number, currency: string, decimals?: number): string {
  const digits = decimals ?? (Math.abs(value) >= 100 || Math.abs(value) < 0.005 ? 0 : 2)
  if (!/^[A-Z]{3}$/.test(currency)) return `${formatNumber(value, digits)}\u00a0${currency}`
  return numberFormat({ style: 'currency', currency, ...fixed(digits) })
    .format(round(value, digits))
    .replace('-', '−')
}

/** A difference in money, with its sign. */
export const formatMoneyChange = (value: number, currency: string): string =>
  (Math.abs(value) < 0.005 ? '' : value > 0 ? '+' : '−') + formatMoney(Math.abs(value), currency)

/** A price per MWh, with cents unless it runs to thousands. */
export const formatPrice = (value: number): string => formatNumber(value, Math.abs(value) >= 10_000 ? 0 : 2)

const DATE_STYLES = {
  long: { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' },
  medium: { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  day: { weekday: 'short', day: 'numeric', month: 'short' },
  short: { day: 'numeric', month: 'short' },
  plain: { day: 'numeric', month: 'short', year: 'numeric' },
  month: { month: 'long', year: 'numeric' },
} as const

/** A calendar date (`YYYY-MM-DD`), the same in whatever time zone the computer is. */
export const formatDate = (date: string, style: keyof typeof DATE_STYLES = 'medium'): string =>
  new Intl.DateTimeFormat(locale.value, { ...DATE_STYLES[style], timeZone: 'UTC' }).format(new Date(date))

/** The core writes dates as `YYYY-MM-DD` in its sentences. */
export const withLocalDates = (sentence: string): string =>
  sentence.replace(/\b\d{4}-\d\d-\d\d\b/g, (date) => formatDate(date, 'plain'))

export const formatMoment = (iso: string, timeZone: string): string =>
  new Intl.DateTimeFormat(locale.value, { dateStyle: 'medium', timeStyle: 'short', timeZone }).format(new Date(iso))

export const decimalMark = (): '.' | ',' => (formatNumber(1.5, 1).includes(',') ? ',' : '.')

/** As it stands in a field: no grouping, and unless `padded` no more decimals than it has. */
export const formatEditable = (value: number, decimals = 6, padded = false): string =>
  numberFormat({ useGrouping: false, maximumFractionDigits: decimals, ...(padded && fixed(decimals)) }).format(
    round(value, decimals),
  )

/** Reads a typed number. The other mark groups thousands where it stands as such, and is a decimal mark elsewhere. */
export function parseNumber(text: string): number | undefined {
  const bare = text.replace(/[\s'’\u200e\u200f]/g, '').replace('−', '-')
  const [decimal, group] = decimalMark() === ',' ? [',', '.'] : ['.', ',']
  const grouped = new RegExp(`^[-+]?[1-9]\\d{0,2}([${group}]\\d{3})+([${decimal}]\\d*)?$`).test(bare)
  const plain = (grouped ? bare.replaceAll(group, '') : bare).replace(',', '.')
  return /^[-+]?(\d+\.?\d*|\.\d+)$/.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : undefined
}
