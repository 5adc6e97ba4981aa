<script setup lang="ts">
import type { Readout } from './lane'

defineProps<{ period: string; lines: Readout[] }>()
</script>

<template>
  <div class="readout small digits">
    <strong>{{ period }}</strong>
    <p v-for="({ label, value, colour }, k) in lines" :key="k" class="row">
      <span class="swatch" :style="{ background: colour }" />
      <span class="muted grow clip">{{ label }}</span>
      <span class="clip">{{ value }}</span>
    </p>
  </div>
</template>

<style scoped>
.readout {
  position: absolute;
  z-index: 3;
  top: 26px;
  width: max-content;
  min-width: 200px;
  max-width: 320px;
  margin: 0 10px;
  padding: 8px 10px;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--surface);
  box-shadow: var(--shadow);
}

.muted {
  flex-basis: auto;
}
</style>
