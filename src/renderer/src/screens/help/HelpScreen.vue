<script setup lang="ts">
import { SearchX } from 'lucide-vue-next'
import { computed, nextTick, ref, watch } from 'vue'
import { useRoute } from 'vue-router'
import EmptyState from '../../components/EmptyState.vue'
import PageFrame from '../../components/PageFrame.vue'
import HelpTopic from './HelpTopic.vue'
import { TOPICS } from './manual'
import { searchTopics } from './topics'

const route = useRoute()
const query = ref('')
const found = computed(() => (query.value.trim() ? searchTopics(TOPICS, query.value.trim()) : TOPICS))

async function show(slug: unknown): Promise<void> {
  if (typeof slug !== 'string') return
  query.value = ''
  await nextTick()
  const heading = document.getElementById(`help-${slug}`)
  heading?.scrollIntoView()
  heading?.focus()
}
watch(() => route.query.topic, show, { immediate: true, flush: 'post' })
</script>

<template>
  <PageFrame title="Help" lead="How to plan, buy and run a day, which files Sunmill reads, and what every term means.">
    <div class="help">
      <nav class="stack" aria-label="Help topics">
        <input v-model="query" type="search" aria-label="Search the help" placeholder="Search the help" />
        <ul class="plain-list">
          <li v-for="{ slug, title, page } in TOPICS" :key="slug">
            <button :class="title === page ? 'first' : 'muted'" @click="show(slug)">{{ title }}</button>
          </li>
        </ul>
      </nav>
      <article class="card stack">
        <HelpTopic v-for="topic in found" :key="topic.slug" :topic />
        <EmptyState
          v-if="!found.length"
          title="Nothing found"
          text="Try fewer words, or another one."
          :icon="SearchX"
        />
      </article>
    </div>
  </PageFrame>
</template>

<style scoped>
.help {
  display: grid;
  grid-template-columns: 230px minmax(0, 820px);
  align-items: start;
  gap: 20px;
}

nav {
  position: sticky;
  top: 14px;
  gap: 0;
  max-height: calc(100vh - 130px);
}

input {
  flex: none;
}

ul {
  padding: 3px;
  overflow-y: auto;
}

nav button {
  width: 100%;
  min-height: 24px;
  padding: 2px 6px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  font: inherit;
  text-align: left;
  cursor: pointer;
}

nav button:hover {
  background: var(--sunken);
}

nav .first {
  margin-top: 8px;
  color: var(--text);
  font-weight: 620;
}

article {
  gap: 24px;
  padding: 22px 28px;
}
</style>
