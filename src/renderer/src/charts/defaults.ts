import { Chart, registerables } from 'chart.js'
import annotation from 'chartjs-plugin-annotation'
import type { Palette } from './palette'

Chart.register(...registerables, annotation)

/** The look that all charts share: still, quiet, and with one tooltip for all series. */
export function applyChartDefaults(colours: Palette, locale: string): void {
  const { defaults } = Chart
  Object.assign(defaults, { animation: false, maintainAspectRatio: false, color: colours.muted, locale })
  Object.assign(defaults.font, { family: "'Inter Variable', system-ui, sans-serif", size: 11 })
  Object.assign(defaults.interaction, { mode: 'index', intersect: false })
  defaults.set('scale', { grid: { color: colours.line }, border: { color: colours.line } })
  defaults.set('elements', { point: { radius: 0, hoverRadius: 3 }, line: { borderWidth: 1.75 } })
  defaults.set('plugins.legend', { align: 'end', labels: { boxWidth: 10, boxHeight: 10 } })
  defaults.set('plugins.tooltip', {
    backgroundColor: colours.surface,
    titleColor: colours.text,
    bodyColor: colours.text,
    footerColor: colours.muted,
    borderColor: colours.export,
    borderWidth: 1,
    padding: 8,
    boxPadding: 4,
  })
}
