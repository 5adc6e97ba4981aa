<script setup lang="ts">
import { computed } from 'vue'
import type { Site } from '../../../../core/site/schema'
import type { Plan } from '../../../../core/plan/plan'
import FactList from '../../components/FactList.vue'
import { formatAmount, formatMoney } from '../../lib/format'

/** Shows nothing unless the plan put a worth on the battery's last charge. */
const props = defineProps<{ plan: Plan; site: Site }>()
const own = computed(() => props.site.battery?.endValuePerMwh)
const worth = computed(() => own.value ?? props.plan.leftoverValuePerMwh)
</script>

<template>
  <div v-if="worth">
    <h3>Charge left at midnight</h3>
    <FactList
      :facts="[
        { label: 'Left on the mean sun', value: formatAmount(plan.closing.socMwh, 'MWh') },
        { label: 'Valued at', value: `${formatMoney(worth, site.currency)}/MWh` },
      ]"
    />
    <p class="muted small">
      {{ own ? 'The site sets this value.' : 'That is what it should save the next day.' }} The plan keeps any charge
      that costs less than that, so this day can cost more and the next less. Its worth counts in the saving, not in the
      expected cost.
    </p>
  </div>
</template>
