import { useRouter } from 'vue-router'
import { freeName } from '../../../../core/site/editing'
import type { Site } from '../../../../core/site/schema'
import { useJob, type Job } from '../../lib/use-job'
import { useClock } from '../../stores/clock'
import { useDay } from '../../stores/day'
import { usePlanning } from '../../stores/planning'
import { useSites } from '../../stores/sites'
import { useToasts } from '../../stores/toasts'
import { useDraft } from './draft'

interface SiteActions {
  reading: Job<'readSite'>
  add(site: Site, example?: string): Promise<void>
  /** Goes on to tomorrow, and plans it unless it still needs its solar forecast. */
  addAndPlan(site: Site): Promise<void>
  duplicate(): Promise<void>
  /** Always as a further site, so that no file can harm the open one. */
  importSite(): Promise<void>
  exportSite(): Promise<void>
}

export function useSiteActions(): SiteActions {
  const [sites, toasts, draft] = [useSites(), useToasts(), useDraft()]
  const [router, planning] = [useRouter(), usePlanning()]
  const reading = useJob('readSite')
  const asSaved = (): string => (draft.dirty ? ' It is as last saved, without your draft.' : '')

  async function add(site: Site, example?: string): Promise<void> {
    reading.reset()
    const taken = sites.list.map((entry) => entry.site.name)
    await sites.add({ ...site, name: freeName(site.name, taken) }, example)
  }

  async function addAndPlan(site: Site): Promise<void> {
    await add(site)
    await useDay().open(useClock().tomorrow)
    await (planning.possible ? planning.startAndWatch() : router.push('/forecast'))
  }

  async function duplicate(): Promise<void> {
    if (!sites.current) return
    toasts.say(`The copy is now open.${asSaved()}`)
    await add({ ...sites.current, name: `${sites.current.name} copy` }, sites.example)
  }

  async function importSite(): Promise<void> {
    const file = toasts.unwrap(
      await window.sunmill.openFile('Import a site', [{ name: 'Site file', extensions: ['json'] }]),
    )
    const site = file && (await reading.run(file))
    if (!site) return
    await add(site)
    toasts.say(`Imported ${file.name} as a new site.`)
  }

  async function exportSite(): Promise<void> {
    if (!sites.current) return
    const words = sites.current.name.match(/[\p{L}\p{N}]+/gu) ?? ['site']
    const file = {
      name: `${words.join('-').slice(0, 80)}.json`,
      bytes: new TextEncoder().encode(JSON.stringify(sites.current, null, 2)),
    }
    const name = toasts.unwrap(await window.sunmill.saveFile(file), exportSite)
    if (name) toasts.say(`Exported ${name}.${asSaved()}`)
  }

  return { reading, add, addAndPlan, duplicate, importSite, exportSite }
}
