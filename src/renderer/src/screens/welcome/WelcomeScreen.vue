<script setup lang="ts">
import { ArrowRight } from 'lucide-vue-next'
import { useRouter } from 'vue-router'
import { EXAMPLE_NAMES, EXAMPLES, exampleSite, needsPrices, type ExampleName } from '../../../../examples'
import BrandMark from '../../shell/BrandMark.vue'
import { useClock } from '../../stores/clock'
import { useDay } from '../../stores/day'
import { addMadeUpDays, daysWithoutSun } from '../../stores/example-history'
import { useSites } from '../../stores/sites'
import { useSources } from '../../stores/sources'

const router = useRouter()
const [sites, day, clock, sources] = [useSites(), useDay(), useClock(), useSources()]
const STEPS = [
  ['Forecast', 'Bring in tomorrow’s sun, prices and deliveries.'],
  ['Strategy', 'Choose how to hedge against clouds.'],
  ['Purchases', 'Review the order and send it off.'],
  ['Intraday', 'Follow one plain instruction per step.'],
]

async function tryExample(name: ExampleName): Promise<void> {
  const saved = sites.add(exampleSite(name), name)
  await Promise.all([day.open(clock.tomorrow), router.push('/forecast')])
  // Its later days rest on a price forecast, which needs a past.
  if (needsPrices(name)) await addMadeUpDays(await daysWithoutSun())
  await Promise.all([sources.takeExample(), saved])
}
</script>

<template>
  <div class="welcome">
    <BrandMark :size="56" />
    <h1 tabindex="-1">Plan production and power together</h1>
    <p class="lead muted">
      Sunmill schedules your machines and battery around the sun, and tells you what to buy a day ahead. Your data stays
      on this computer.
    </p>
    <ol class="plain-list columns">
      <li v-for="([name, text], k) in STEPS" :key="name">
        <strong>{{ k + 1 }} · {{ name }}</strong>
        <p class="muted">{{ text }}</p>
      </li>
    </ol>
    <div class="columns">
      <section v-for="(name, k) in EXAMPLE_NAMES" :key="name" class="card stack">
        <h2>{{ EXAMPLES[name].title }}</h2>
        <p class="muted grow">{{ EXAMPLES[name].summary }}</p>
        <button class="button" :class="{ primary: k === 0 }" @click="tryExample(name)">
          Try the example {{ EXAMPLES[name].title.toLowerCase() }}
        </button>
      </section>
      <section class="card stack">
        <h2>Your own plant</h2>
        <p class="muted grow">Four short steps to a first plan, with your machines pasted from a sheet.</p>
        <RouterLink to="/site?new" class="button">Set up a site <ArrowRight aria-hidden="true" /></RouterLink>
      </section>
    </div>
  </div>
</template>

<style scoped>
.welcome {
  display: flex;
  flex-direction: column;
  justify-content: center;
  gap: 14px;
  max-width: 1080px;
  min-height: 100%;
  margin: 0 auto;
  padding: 24px 24px 56px;
}

h1 {
  font-size: 30px;
  letter-spacing: -0.025em;
  line-height: 1.15;
}

.lead {
  max-width: 60ch;
  font-size: 15px;
}

ol {
  --column: 160px;
  margin: 18px 0;
}

li {
  padding-top: 8px;
  border-top: 2px solid var(--line);
}

.card {
  gap: 8px;
  padding: 16px;
}

.card .button {
  margin-top: 6px;
}
</style>
