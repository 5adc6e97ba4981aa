<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ title: string; hint?: string }>()
const id = useId()
</script>

<template>
  <section class="card stack" :aria-labelledby="id">
    <header class="row wrap">
      <h2 :id="id">{{ title }}</h2>
      <span class="muted small grow">{{ hint }}</span>
      <slot name="actions" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
section {
  gap: 10px;
}
</style>
