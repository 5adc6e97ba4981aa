<script setup lang="ts">
defineProps<{ facts: Record<string, string> }>()
</script>

<template>
  <dl>
    <div v-for="(text, label) in facts" :key="label">
      <dt class="muted small">{{ label }}</dt>
      <dd class="digits">{{ text }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: flex;
  flex-wrap: wrap;
  gap: 6px 32px;
  margin: 0;
}

dd {
  margin: 0;
  font-weight: 600;
}
</style>
