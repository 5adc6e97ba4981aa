import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { siteAdvice } from '../../../../core/site/advice'
import { setValue, withLastingIds, withoutEmptyGroups } from '../../../../core/site/editing'
import type { SitePath } from '../../../../core/site/fields'
import { siteFaults } from '../../../../core/site/parse'
import { valueAt, type SiteFault } from '../../../../core/site/fault'
import type { Site } from '../../../../core/site/schema'
import { REQUIRED } from '../../../../core/site/shape-faults'
import { copyOf, normaliseSite } from '../../../../core/site/normalise'
import { sameData } from '../../../../workflow/same-data'
import { loadDocument, removeDocument, saveDocument } from '../../stores/documents'
import { useSites } from '../../stores/sites'

/** Stands in a draft for a required value that has not been typed yet. */
export const BLANK = ''

/**
 * The open site as it is being edited. Edits go to a document of their own, right or wrong, so a restart loses none,
 * and reach the site only through `save`. A draft has a site's structure, but a number in it may still be text.
 */
export const useDraft = defineStore('site-draft', () => {
  const sites = useSites()
  const edited = shallowRef<Site>()
  /** Whose draft is loaded. */
  const siteId = shallowRef<string>()
  /** Blank fields are marked only once the planner has tried to save. */
  const strict = shallowRef(false)

  const ready = computed(() => !!siteId.value && siteId.value === sites.currentId)
  /** Only to be read while `ready`. */
  const site = computed(() => (edited.value ?? sites.current) as Site)
  const dirty = computed(() => ready.value && !!edited.value)
  const problems = computed(() => (ready.value ? siteFaults(site.value) : []))
  const marked = computed(() => problems.value.filter(({ message }) => strict.value || message !== REQUIRED))
  const advice = computed(() => (ready.value && !problems.value.length ? siteAdvice(site.value) : []))

  watch(
    () => sites.currentId,
    async (id) => {
      const saved = id ? await loadDocument('draft', id) : undefined
      if (id !== sites.currentId) return
      edited.value = (saved ?? undefined) as Site | undefined
      siteId.value = id
      strict.value = !!saved
    },
    { immediate: true },
  )

  function edit(change: (site: Site) => void): void {
    if (!ready.value || !siteId.value) return
    const changed = copyOf(site.value)
    change(changed)
    const next = withoutEmptyGroups(changed)
    if (sameData(next, withoutEmptyGroups(sites.current as Site))) return discard()
    edited.value = next
    void saveDocument('draft', siteId.value, next)
  }

  function discard(): void {
    edited.value = undefined
    strict.value = false
    if (siteId.value) void removeDocument('draft', siteId.value)
  }

  /** Gives `false` where the draft has problems or the disk refuses it. The draft stays until the site is on disk. */
  async function save(): Promise<boolean> {
    const [id, saving] = [siteId.value, edited.value]
    if (!id || !saving) return true
    strict.value = true
    if (problems.value.length || !(await sites.save(id, normaliseSite(withLastingIds(saving))))) return false
    if (edited.value === saving) discard()
    return true
  }

  const get = (path: SitePath): unknown => valueAt(site.value, path)
  const set = (path: SitePath, value: unknown): void => edit((next) => setValue(next, path, value))
  const problemsUnder = (path: SitePath): SiteFault[] =>
    marked.value.filter((problem) => path.every((part, k) => problem.path[k] === part))
  const problemAt = (path: SitePath): string | undefined =>
    problemsUnder(path).find((problem) => problem.path.length === path.length)?.message

  return { ready, site, dirty, problems, marked, advice, edit, discard, save, get, set, problemsUnder, problemAt }
})
