import { ref } from 'vue'

export const dark = ref(false)

/** Sets the attribute first, so that whatever reacts to `dark` reads the new colours. */
export function applyTheme(isDark: boolean): void {
  document.documentElement.dataset.theme = isDark ? 'dark' : 'light'
  dark.value = isDark
}
