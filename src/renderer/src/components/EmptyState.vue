<script setup lang="ts">
import type { Component } from 'vue'

/** What is missing and why; the slot holds the buttons that lead on. */
defineProps<{ title: string; text: string; icon?: Component }>()
</script>

<template>
  <div class="empty">
    <span v-if="icon" class="mark tone-info"><component :is="icon" aria-hidden="true" /></span>
    <h2>{{ title }}</h2>
    <p class="muted">{{ text }}</p>
    <div class="row wrap"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 6px;
  padding: 40px 20px;
  text-align: center;
}

.mark {
  display: grid;
  margin-bottom: 6px;
  padding: 12px;
  border-radius: 50%;
}

.mark svg.lucide {
  width: 22px;
  height: 22px;
}

h2 {
  font-size: 16px;
}

p {
  max-width: 56ch;
}

.row {
  justify-content: center;
  margin-top: 10px;
}
</style>
