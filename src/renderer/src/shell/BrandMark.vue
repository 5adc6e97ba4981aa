<script setup lang="ts">
const { size = 26 } = defineProps<{ size?: number }>()
</script>

<template>
  <svg :width="size" :height="size" viewBox="-16 -16 32 32" aria-hidden="true">
    <circle r="5.5" fill="var(--solar)" />
    <path
      v-for="k in 8"
      :key="k"
      d="M-1.6-8 0-15l4.6 1.6-2.6 5.6z"
      fill="var(--solar)"
      :transform="`rotate(${k * 45})`"
    />
  </svg>
</template>
