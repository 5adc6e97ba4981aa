<script setup lang="ts">
import { TriangleAlert } from 'lucide-vue-next'
import { computed } from 'vue'
import type { Week } from '../../../../contract/week-documents'
import { deliveryMarks } from '../../../../workflow/week/marks'
import { productColour } from '../../charts/palette'
import { quantityText } from '../../day/products'
import { formatDate } from '../../lib/format'

/** A mark for each step at whose end something leaves. */
const props = defineProps<{ week: Week }>()

const marks = computed(() => {
  const { site } = props.week.input
  return deliveryMarks(props.week).map(({ share, date, due, loads }) => {
    const texts = loads.map(
      ({ product, quantity, short }) =>
        `${quantityText(site, product, quantity)}, ${short ? `${quantityText(site, product, short)} short` : 'met'}`,
    )
    return {
      left: `${share * 100}%`,
      text: `${formatDate(date, 'day')} ${due}: ${texts.join('; ')}`,
      short: loads.some(({ short }) => short),
      colours: loads.map(({ product }) => productColour(site.products.findIndex(({ id }) => id === product))),
    }
  })
})
</script>

<template>
  <div class="deliveries">
    <span class="name small muted">Deliveries</span>
    <div class="track" role="group" aria-label="Deliveries">
      <span
        v-for="{ left, text, short, colours } in marks"
        :key="left"
        class="mark"
        role="img"
        :aria-label="text"
        :title="text"
        :style="{ left }"
      >
        <TriangleAlert v-if="short" aria-hidden="true" />
        <template v-else><i v-for="colour in colours" :key="colour" :style="{ background: colour }" /></template>
      </span>
    </div>
  </div>
</template>

<style scoped>
.deliveries {
  display: grid;
  grid-template-columns: var(--gutter-left) 1fr var(--gutter-right);
  height: 18px;
}

.name {
  padding-right: 6px;
  text-align: right;
}

.track {
  position: relative;
}

.mark {
  position: absolute;
  top: 2px;
  display: flex;
  height: 14px;
  color: var(--danger);
  transform: translateX(-50%);
}

i {
  width: 9px;
  clip-path: polygon(50% 0, 100% 100%, 0 100%);
}
</style>
