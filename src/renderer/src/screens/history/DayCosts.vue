<script setup lang="ts">
import type { Settlement } from '../../../../contract/history-month'
import { formatMoney, formatMoneyChange } from '../../lib/format'
import { COSTS } from './month-tables'

defineProps<{ settlement: Settlement }>()
</script>

<template>
  <dl class="digits">
    <div v-for="[key, title] in COSTS" :key>
      <dt class="muted small">{{ title }}</dt>
      <template v-if="settlement[key] !== undefined">
        <dd class="amount">{{ formatMoney(settlement[key], settlement.currency) }}</dd>
        <dd v-if="key !== 'cost'" class="muted small">
          {{ formatMoneyChange(settlement[key] - settlement.cost, settlement.currency) }}
        </dd>
      </template>
      <dd v-else class="muted">{{ key === 'plannedCost' ? 'Not recorded' : 'Being worked out…' }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 4px 16px;
}

.amount {
  font-size: 15px;
  font-weight: 620;
}
</style>
