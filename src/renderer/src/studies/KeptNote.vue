<script setup lang="ts">
import { computed } from 'vue'
import type { Site } from '../../../core/site/schema'
import NoticeBox from '../components/NoticeBox.vue'
import { formatMoment } from '../lib/format'
import { sameData } from '../../../workflow/same-data'
import { useSites } from '../stores/sites'

/** When a study was run, and whether its site is still the same. */
const props = defineProps<{ ranAt: string; site: Site }>()
const sites = useSites()
const moment = computed(() => formatMoment(props.ranAt, props.site.timeZone))
const outdated = computed(() => !sameData({ ...props.site, name: '' }, { ...sites.current, name: '' }))
</script>

<template>
  <NoticeBox v-if="outdated" tone="warning" title="The site has changed since these figures were worked out.">
    They are from {{ moment }}. Run it again to see what holds now.
  </NoticeBox>
  <p v-else class="muted small">Worked out on {{ moment }}, and kept until you run it again.</p>
</template>
