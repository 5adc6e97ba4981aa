import type { ChartConfiguration, ChartDataset, Scale, ScaleOptions } from 'chart.js'
import type { InjectionKey, Ref } from 'vue'
import { clamp } from '../../../core/numbers'
import { faded, palette } from '../charts/palette'
import { formatCompact } from '../lib/format'

export type Gutter = Record<'left' | 'right', number>

/** The margins in pixels that all lanes of a time line keep, so that they share its time axis. */
export const GUTTER: InjectionKey<Readonly<Ref<Gutter>>> = Symbol('gutter')

const LETTER_PX = 6.4

/** Wide enough for the figures of an axis, and within reason for the names of the rows. */
export const gutterFor = (names: string[]): Gutter => ({
  left: Math.round(clamp(Math.max(0, ...names.map((name) => name.length)) * LETTER_PX + 8, 52, 150)),
  right: 44,
})

export interface Series {
  /** Without one it is left out of the legend. */
  label?: string
  colour: string
  /** One per step. A `level` has one more, for midnight. `null` leaves a gap. */
  values: (number | null)[]
  /** An `area` stands on the one before it; a `band` reaches down to `floor`; a `level` slopes from step to step. */
  shape: 'area' | 'band' | 'line' | 'dashed' | 'level'
  floor?: number[]
  /** Of a `level`: where each step ends, before a delivery or a reading makes it jump. */
  ends?: number[]
  opacity?: number
  /** Drawn against the right axis. */
  right?: boolean
}

/** What the time line says of one step. */
export interface Readout {
  label: string
  value: string
  colour?: string
}

type Line = ChartDataset<'line', unknown[]>

function datasetsOf(all: Series[]): Line[] {
  let stacked: number[] = []
  return all.flatMap(({ colour, values, shape, floor, ends, opacity, right }): Line[] => {
    const line = (ys: (number | null)[], look: Partial<Line>): Line => ({
      // The last step before a gap is drawn to its end too.
      data: [...ys, null].map((y, x) => ({ x, y: y ?? ys[x - 1] ?? null })),
      stepped: true,
      yAxisID: right ? 'right' : 'left',
      borderColor: colour,
      backgroundColor: faded(colour, opacity ?? 0.72),
      ...look,
    })
    if (shape === 'line' || shape === 'dashed')
      return [
        line(values, {
          order: -1,
          borderDash: shape === 'line' ? [] : [4, 3],
          borderWidth: shape === 'line' ? 1.75 : 1.5,
        }),
      ]
    if (shape === 'level') {
      const data = values.flatMap((y, x) => [
        { x, y: ends?.[x - 1] ?? y },
        { x, y },
      ])
      return [line([], { data, stepped: false, fill: opacity ? 'origin' : false })]
    }
    const bottom = floor ?? values.map((_, t) => (shape === 'area' ? (stacked[t] ?? 0) : 0))
    const top = shape === 'area' ? (stacked = values.map((value, t) => bottom[t] + (value ?? 0))) : values
    const order = shape === 'area' ? 0 : 1
    return [line(bottom, { borderWidth: 0, order }), line(top, { borderWidth: 0, order, fill: '-1' })]
  })
}

const axis = (position: 'left' | 'right', width: number, used: boolean, top?: number): ScaleOptions<'linear'> => ({
  position,
  beginAtZero: true,
  suggestedMax: top,
  border: { display: false },
  grid: { display: position === 'left', drawTicks: false, color: palette.value.line },
  ticks: { display: used, maxTicksLimit: 5, padding: 6, callback: (value) => formatCompact(Number(value)) },
  afterFit(scale: Scale): void {
    Object.assign(scale, { width, paddingTop: 7, paddingBottom: 7 })
  },
})

/** A chart without a time axis, a legend or a tooltip: the time line around it has those, for all its lanes. */
export const laneConfig = (
  series: Series[],
  steps: number,
  gutter: Gutter,
  top?: number,
): ChartConfiguration<'line', unknown[]> => ({
  type: 'line',
  data: { datasets: datasetsOf(series) },
  options: {
    events: [],
    layout: { autoPadding: false },
    plugins: { legend: { display: false }, tooltip: { enabled: false } },
    scales: {
      x: { type: 'linear', display: false, min: 0, max: steps },
      left: axis('left', gutter.left, true, top),
      right: axis(
        'right',
        gutter.right,
        series.some(({ right }) => right),
      ),
    },
  },
})
