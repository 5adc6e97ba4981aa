<script setup lang="ts">
defineProps<{ title: string; lead?: string }>()
</script>

<template>
  <div class="page stack">
    <header class="row wrap">
      <div class="heading grow">
        <h1 tabindex="-1">{{ title }}</h1>
        <p v-if="lead" class="muted">{{ lead }}</p>
      </div>
      <slot name="actions" />
    </header>
    <slot />
  </div>
</template>

<style scoped>
.page {
  max-width: 1720px;
  min-height: 100%;
  margin: 0 auto;
  padding: 14px 20px 20px;
}

header {
  min-height: var(--control-height);
}

.heading {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 12px;
}
</style>
