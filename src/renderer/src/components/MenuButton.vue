<script setup lang="ts">
import { ChevronDown } from 'lucide-vue-next'
import { DropdownMenuContent, DropdownMenuItem, DropdownMenuRoot, DropdownMenuTrigger } from 'reka-ui'

export interface MenuItem {
  label: string
  disabled?: boolean
  run(): unknown
}

defineProps<{ label: string; items: MenuItem[]; small?: boolean; disabled?: boolean }>()

// After the menu has handed the focus back to its button, so that a dialog returns it there in turn.
const choose = (item: MenuItem): void => void setTimeout(item.run, 20)
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger class="button" :class="{ small }" :disabled>
      {{ label }} <ChevronDown aria-hidden="true" />
    </DropdownMenuTrigger>
    <DropdownMenuContent class="menu" align="end" :side-offset="4">
      <DropdownMenuItem v-for="item in items" :key="item.label" :disabled="item.disabled" @select="choose(item)">
        {{ item.label }}
      </DropdownMenuItem>
    </DropdownMenuContent>
  </DropdownMenuRoot>
</template>
