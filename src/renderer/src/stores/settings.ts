import { usePreferredDark } from '@vueuse/core'
import { defineStore } from 'pinia'
import { shallowRef, watchSyncEffect } from 'vue'
import { SETTINGS_KEY, type Settings } from '../../../contract/settings'
import { sameData } from '../../../workflow/same-data'
import { chosenNumberLocale } from '../lib/format'
import { applyTheme } from '../lib/theme'
import { loadDocument, saveDocument } from './documents'

export const useSettings = defineStore('settings', () => {
  const values = shallowRef<Settings>({ theme: 'system' })
  /** Settings that could not be read, such as a newer version's, are not written over. */
  let writable = false

  async function load(): Promise<void> {
    const saved = await loadDocument('settings', SETTINGS_KEY)
    writable = saved !== undefined
    values.value = saved ?? values.value
  }

  function change(changes: Partial<Settings>): void {
    const next = { ...values.value, ...changes }
    if (sameData(next, values.value)) return
    values.value = next
    if (writable) void saveDocument('settings', SETTINGS_KEY, next)
  }

  const systemDark = usePreferredDark()
  watchSyncEffect(() => applyTheme(values.value.theme === 'system' ? systemDark.value : values.value.theme === 'dark'))
  watchSyncEffect(() => (chosenNumberLocale.value = values.value.numberFormat))

  return { values, load, change }
})
