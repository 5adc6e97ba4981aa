<script setup lang="ts">
import { computed } from 'vue'
import type { Week } from '../../../../contract/week-documents'
import NoticeBox from '../../components/NoticeBox.vue'
import { quantityText } from '../../day/products'
import { formatDate } from '../../lib/format'

/** The shortfalls of the week, or of its days after `after`. */
const { week, after = '' } = defineProps<{ week: Week; after?: string }>()
const shortfalls = computed(() =>
  week.days.flatMap(({ date, shortfalls }) => (date > after ? shortfalls.map((each) => ({ ...each, date })) : [])),
)
</script>

<template>
  <NoticeBox v-if="shortfalls.length" tone="danger">
    <ul class="plain-list stack tight" aria-label="Shortfalls in the week">
      <li v-for="({ date, product, quantity, due, reason }, k) in shortfalls" :key="k">
        <strong
          >{{ quantityText(week.input.site, product, quantity) }} short on {{ formatDate(date, 'day') }} at
          {{ due }}.</strong
        >
        {{ reason }}
      </li>
    </ul>
  </NoticeBox>
</template>
