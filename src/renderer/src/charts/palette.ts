import { computed } from 'vue'
import { dark } from '../lib/theme'

const PRODUCT_COLOURS = 8

const TOKENS = {
  text: '--text',
  muted: '--muted',
  line: '--line',
  surface: '--surface',
  accent: '--accent',
  danger: '--danger',
  solar: '--solar',
  dayAhead: '--day-ahead',
  blocks: '--blocks',
  intraday: '--intraday',
  battery: '--battery',
  export: '--export',
  price: '--price',
} as const

export type Palette = Record<keyof typeof TOKENS, string> & {
  dark: boolean
  /** By the product's place in the site. Also serves other series that only need telling apart. */
  product(index: number): string
}

const productToken = (index: number): string => `--product-${Math.max(0, index) % PRODUCT_COLOURS}`

/** A product's colour for CSS. */
export const productColour = (index: number): string => `var(${productToken(index)})`

/** The theme's colours for a canvas, which cannot read CSS variables. A chart that reads it follows the theme. */
export const palette = computed((): Palette => {
  const style = getComputedStyle(document.documentElement)
  // The build may shorten #ffffff to #fff, and `faded` needs all six digits.
  const read = (token: string): string =>
    style
      .getPropertyValue(token)
      .trim()
      .replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3')
  const named = Object.fromEntries(Object.entries(TOKENS).map(([name, token]) => [name, read(token)]))
  return {
    ...(named as Record<keyof typeof TOKENS, string>),
    dark: dark.value,
    product: (index) => read(productToken(index)),
  }
})

export const faded = (colour: string, opacity: number): string =>
  colour +
  Math.round(opacity * 255)
    .toString(16)
    .padStart(2, '0')
