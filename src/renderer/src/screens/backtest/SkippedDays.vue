<script setup lang="ts">
import { skippedRuns } from '../../../../core/studies/backtest/summary'
import type { SkippedDay } from '../../../../core/studies/past-days'
import { formatCount, formatDate } from '../../lib/format'

defineProps<{ skipped: SkippedDay[] }>()
</script>

<template>
  <details class="card">
    <summary>{{ formatCount(skipped.length, 'day') }} skipped</summary>
    <table class="table" aria-label="Skipped days">
      <tbody>
        <tr v-for="{ from, to, reason } in skippedRuns(skipped)" :key="from">
          <th scope="row">{{ formatDate(from) }}{{ to === from ? '' : ` to ${formatDate(to)}` }}</th>
          <td>{{ reason }}</td>
        </tr>
      </tbody>
    </table>
  </details>
</template>
