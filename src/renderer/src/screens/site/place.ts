import { defineStore } from 'pinia'
import { nextTick, reactive, shallowRef, watch } from 'vue'
import type { SitePath } from '../../../../core/site/fields'
import { useSites } from '../../stores/sites'

/** The editor's tabs, each with the fields of the site that it holds. */
const SECTIONS = {
  General: ['name', 'timeZone', 'currency', 'stepMinutes', 'planning', 'baseLoadMw'],
  Products: ['products', 'incompatible'],
  Machines: ['machines'],
  Calendar: ['holidays'],
  Deliveries: ['demand'],
  'Solar and battery': ['pv', 'battery'],
  'Buying power': ['market', 'tariff'],
  Grid: ['grid'],
}
export type Section = keyof typeof SECTIONS

export const sectionOf = ([field]: SitePath): Section =>
  (Object.keys(SECTIONS) as Section[]).find((section) => SECTIONS[section].includes(String(field))) ?? 'General'

/** Which tab, product and machine the editor shows. */
export const usePlace = defineStore('site-place', () => {
  const sites = useSites()
  const section = shallowRef<Section>('General')
  const chosen = reactive({ products: 0, machines: 0 })

  watch(
    () => sites.currentId,
    () => {
      section.value = 'General'
      Object.assign(chosen, { products: 0, machines: 0 })
    },
  )

  async function showProblem(path: SitePath): Promise<void> {
    const [list, position] = path
    section.value = sectionOf(path)
    if ((list === 'products' || list === 'machines') && typeof position === 'number') chosen[list] = position
    await nextTick()
    const field = document.querySelector<HTMLElement>('main [aria-invalid="true"], main [data-needed]')
    for (const fold of document.querySelectorAll('details')) fold.open ||= fold.contains(field)
    field?.focus()
    field?.scrollIntoView({ block: 'center' })
  }

  return { section, chosen, showProblem }
})
