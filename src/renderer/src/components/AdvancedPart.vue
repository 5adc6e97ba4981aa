<script setup lang="ts">
/** Methods and tuning, folded away. `hint` says what is inside. */
defineProps<{ hint?: string }>()
</script>

<template>
  <details>
    <summary>
      Advanced <span class="muted small">{{ hint }}</span>
    </summary>
    <div class="stack"><slot /></div>
  </details>
</template>

<style scoped>
span {
  margin-left: 4px;
  font-weight: normal;
}

.stack {
  gap: 10px;
  margin-top: 10px;
}
</style>
