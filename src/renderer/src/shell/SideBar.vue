<script setup lang="ts">
import { Check } from 'lucide-vue-next'
import { computed } from 'vue'
import { isClosed } from '../../../workflow/record'
import { STEPS, TOOLS } from '../router'
import { useDay } from '../stores/day'
import { useInbox } from '../stores/inbox'
import { useSites } from '../stores/sites'
import BrandMark from './BrandMark.vue'
import NumberFormatSelect from './NumberFormatSelect.vue'
import ThemeSwitch from './ThemeSwitch.vue'

const sites = useSites()
const day = useDay()
const inbox = useInbox()
const done = computed(() => [
  !!day.input,
  !!day.record?.plan && !day.stale.length,
  !!day.record?.order,
  !!day.record && isClosed(day.record),
])
const tools = computed(() => TOOLS.filter((tool) => sites.current ?? tool.siteless))
</script>

<template>
  <nav class="side stack" aria-label="Screens">
    <p class="brand row"><BrandMark /> Sunmill</p>
    <ol v-if="sites.current" class="plain-list">
      <li v-for="(step, k) in STEPS" :key="step.path">
        <RouterLink :to="step.path" class="row step">
          <span class="mark" :class="{ done: done[k] }" aria-hidden="true">
            <Check v-if="done[k]" /><template v-else>{{ k + 1 }}</template>
          </span>
          {{ step.label }}<span v-if="done[k]" class="visually-hidden"> (done)</span>
        </RouterLink>
      </li>
    </ol>
    <RouterLink v-else to="/forecast" class="row step">Get started</RouterLink>
    <ul class="plain-list tools grow">
      <li v-for="tool in tools" :key="tool.path">
        <RouterLink :to="tool.path" class="row"
          ><component :is="tool.icon" aria-hidden="true" />{{ tool.label
          }}<span v-if="tool.path === '/inbox' && inbox.waiting" class="badge tone-warning"
            >{{ inbox.waiting }}<span class="visually-hidden"> waiting</span></span
          ></RouterLink
        >
      </li>
    </ul>
    <NumberFormatSelect />
    <ThemeSwitch />
  </nav>
</template>

<style scoped>
.side {
  padding: 0 10px 12px;
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--surface);
}

.brand {
  flex: none;
  height: 52px;
  margin-bottom: -2px;
  padding: 0 8px;
  font-size: 16px;
  font-weight: 680;
  letter-spacing: -0.02em;
}

a {
  position: relative;
  gap: 10px;
  height: 32px;
  padding: 0 10px 0 13px;
  border-radius: var(--radius);
  color: var(--muted);
  font-weight: 520;
  text-decoration: none;
}

a.step {
  height: 38px;
  padding-left: 10px;
  color: var(--text);
}

a:hover {
  background: var(--sunken);
}

a[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 620;
}

.mark {
  display: grid;
  width: 22px;
  height: 22px;
  place-items: center;
  border: 1.5px solid var(--line-strong);
  border-radius: 50%;
  font-size: 11px;
  font-weight: 620;
}

[aria-current] .mark {
  border-color: var(--accent);
}

.mark.done {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}

.mark svg.lucide {
  width: 13px;
  height: 13px;
  stroke-width: 3;
}

.tools {
  padding-top: var(--gap);
  border-top: 1px solid var(--line);
}

.tools a {
  gap: 13px;
}
</style>
