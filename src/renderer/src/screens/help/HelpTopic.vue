<script setup lang="ts">
import { MarkdownText } from './markdown'
import type { Topic } from './topics'

defineProps<{ topic: Topic }>()
</script>

<template>
  <section class="stack">
    <h2 :id="`help-${topic.slug}`" tabindex="-1" :class="{ first: topic.title === topic.page }">{{ topic.title }}</h2>
    <MarkdownText :tokens="topic.tokens" />
  </section>
</template>

<style scoped>
section {
  gap: 8px;
  font-size: 14px;
  line-height: 1.55;
}

h2 {
  font-size: 16px;
  scroll-margin-top: 20px;
}

h2.first {
  font-size: 21px;
  letter-spacing: -0.01em;
}

section :deep(:is(ul, ol, pre)) {
  margin: 0;
}

section :deep(:is(ul, ol)) {
  padding-left: 22px;
}

section :deep(li + li) {
  margin-top: 4px;
}

section :deep(p:empty) {
  display: none;
}

section :deep(:is(code, pre)) {
  padding: 1px 4px;
  border-radius: 4px;
  background: var(--sunken);
  font-size: 12.5px;
  white-space: pre-wrap;
}

section :deep(.table) {
  font-size: 13px;
  font-variant-numeric: normal;
}

section :deep(.table tr > :first-child) {
  width: 27%;
  padding-left: 0;
  font-weight: 560;
  vertical-align: top;
}
</style>
