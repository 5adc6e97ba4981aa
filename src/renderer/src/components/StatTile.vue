<script setup lang="ts">
defineProps<{ label: string; value: string; note?: string }>()
</script>

<template>
  <div class="card tile" role="group" :aria-label="label">
    <p class="muted small">{{ label }}</p>
    <p class="value digits">{{ value }}</p>
    <p class="muted small">
      <slot>{{ note }}</slot>
    </p>
  </div>
</template>

<style scoped>
.tile {
  padding: 9px 14px;
}

.value {
  font-size: 21px;
  font-weight: 640;
  letter-spacing: -0.02em;
  line-height: 1.3;
}
</style>
