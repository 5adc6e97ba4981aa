<script setup lang="ts">
import { computed } from 'vue'
import type { Week } from '../../../../contract/week-documents'
import { formatDate, formatMoney } from '../../lib/format'
import { useDay } from '../../stores/day'

const props = defineProps<{ week: Week }>()
defineEmits<{ open: [date: string] }>()
const day = useDay()

const heads = computed(() =>
  props.week.days.map(({ date, ordered, steps, cost }) => {
    const isOut = !!day.around?.records[date]?.order
    const state = isOut ? 'Ordered' : ordered ? 'To order' : 'Outlook'
    const money = formatMoney(cost, props.week.input.site.currency)
    return { date, state, money, marked: isOut || ordered, width: steps.length }
  }),
)
</script>

<template>
  <div class="heads" role="group" aria-label="Days">
    <button
      v-for="{ date, state, money, marked, width } in heads"
      :key="date"
      type="button"
      :class="{ marked }"
      :style="{ flex: `${width} 0 0` }"
      :aria-current="date === day.date ? 'date' : undefined"
      :title="`Open ${formatDate(date, 'long')}`"
      @click.stop="$emit('open', date)"
    >
      <strong class="clip">{{ formatDate(date, 'day') }}</strong>
      <span class="small clip digits"
        >{{ state }}<span class="money"> · {{ money }}</span></span
      >
    </button>
  </div>
</template>

<style scoped>
.heads {
  position: relative;
  z-index: 1;
  display: flex;
  padding: 4px var(--gutter-right) 0 var(--gutter-left);
  background: var(--surface);
}

button {
  display: grid;
  min-width: 0;
  padding: 3px 0;
  border: 0;
  border-radius: 6px;
  background: var(--sunken);
  box-shadow: inset 0 0 0 1px var(--surface);
  color: var(--text);
  font: inherit;
  cursor: pointer;
  container-type: inline-size;
}

.marked {
  background: var(--accent-soft);
}

button:hover,
button[aria-current] {
  box-shadow: inset 0 0 0 1px var(--accent);
}

@container (max-width: 110px) {
  .money {
    display: none;
  }

  strong {
    font-size: 11px;
  }
}
</style>
