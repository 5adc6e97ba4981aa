<script setup lang="ts">
import { computed } from 'vue'
import NoticeBox from '../components/NoticeBox.vue'
import { formatCount } from '../lib/format'
import type { Span } from './use-span'

const props = defineProps<{ span: Span }>()
const title = computed(() => {
  const { madeUp, madeUpPrices } = props.span
  if (!madeUp) return madeUpPrices ? 'The prices in the history are made up.' : undefined
  const days = `of ${formatCount(madeUp, 'day')} in the history`
  return madeUpPrices ? `The sun and the prices ${days} are made up.` : `The sun ${days} is made up.`
})
</script>

<template>
  <NoticeBox v-if="title" :title>
    What comes of it shows how Sunmill works, not what a real site would save.
  </NoticeBox>
</template>
