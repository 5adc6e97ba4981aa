<script setup lang="ts">
import { FileWarning } from 'lucide-vue-next'
import { computed, defineAsyncComponent, onMounted, useTemplateRef, watch } from 'vue'
import { useRoute } from 'vue-router'
import EmptyState from '../components/EmptyState.vue'
import PageFrame from '../components/PageFrame.vue'
import { formatDate } from '../lib/format'
import { STEPS, TOOLS } from '../router'
import { useDay } from '../stores/day'
import { useSites } from '../stores/sites'

const WelcomeScreen = defineAsyncComponent(() => import('../screens/welcome/WelcomeScreen.vue'))
const route = useRoute()
const sites = useSites()
const day = useDay()
const main = useTemplateRef<HTMLElement>('main')

const isStep = computed(() => STEPS.some(({ path }) => path === route.path))
const needsSite = computed(() => !TOOLS.some(({ path, siteless }) => siteless && path === route.path))

/** A screen marks with `data-start` the control, or the box around it, that its work goes on with. */
function focusStart(): void {
  const marked = main.value?.querySelector<HTMLElement>('[data-start]')
  const start = marked?.querySelector<HTMLElement>('input, button') ?? marked ?? main.value?.querySelector('h1')
  start?.focus({ preventScroll: true })
}

// A new screen starts at its top, and the keyboard starts there with it.
watch(
  () => route.path,
  () => {
    main.value?.scrollTo(0, 0)
    if (!document.querySelector('dialog[open]')) focusStart()
  },
  { flush: 'post' },
)

// The control that had the focus may go away with its work done. The keyboard then goes on from the next one.
watch(
  () => [day.key, day.status, !!day.input, !!day.record?.forecast].join(),
  () => document.activeElement === document.body && focusStart(),
  { flush: 'post' },
)
onMounted(focusStart)
</script>

<template>
  <main ref="main">
    <WelcomeScreen v-if="!sites.current && needsSite" />
    <RouterView v-else-if="!isStep || day.record" :key="isStep ? day.key : ''" />
    <PageFrame v-else-if="day.key" :title="formatDate(day.date, 'long')">
      <EmptyState
        :icon="FileWarning"
        title="This day could not be opened"
        text="Its file has been left as it is. Other days are not affected."
      >
        <button class="button primary" @click="day.open(day.date)">Retry</button>
      </EmptyState>
    </PageFrame>
  </main>
</template>

<style scoped>
main {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: auto;
  /* Keeps the focus clear of table headers and notices that stay in view. */
  scroll-padding-block: 44px 64px;
  container: page / size;
}
</style>
