<script setup lang="ts">
import { Monitor, Moon, Sun } from 'lucide-vue-next'
import { useSettings } from '../stores/settings'

const settings = useSettings()
const THEMES = [
  { theme: 'system', label: 'Theme of the system', icon: Monitor },
  { theme: 'light', label: 'Light theme', icon: Sun },
  { theme: 'dark', label: 'Dark theme', icon: Moon },
] as const
</script>

<template>
  <div class="segments" role="group" aria-label="Theme">
    <button
      v-for="{ theme, label, icon } in THEMES"
      :key="theme"
      class="grow"
      :title="label"
      :aria-label="label"
      :aria-pressed="settings.values.theme === theme"
      @click="settings.change({ theme })"
    >
      <component :is="icon" aria-hidden="true" />
    </button>
  </div>
</template>
