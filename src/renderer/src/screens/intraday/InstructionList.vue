<script setup lang="ts">
import { computed } from 'vue'
import { listText } from '../../../../core/site/names'
import { hasInstruction } from '../../../../workflow/run'
import { edgeLabels } from '../../../../workflow/times'
import { productColour } from '../../charts/palette'
import { instructionOf, laterChanges, type InstructionLine } from '../../day/instruction'
import { formatMoney } from '../../lib/format'
import type { RunView } from './run-view'

const props = defineProps<RunView & { ready: boolean; byClock?: boolean }>()
const decided = computed(() => !props.byClock && hasInstruction(props.state))
const lines = computed(() => {
  const { result, now, before } = props.state
  return instructionOf(props.input, result.steps, now, decided.value ? before?.steps : undefined)
})

const change = computed(() => {
  const { result, now, before } = props.state
  if (!before) return ''
  const edges = edgeLabels(props.delivery)
  const changes = laterChanges(props.input.site, result.steps, now, before.steps)
  const moved = [...new Set(changes.map(({ from }) => from))]
    .sort((a, b) => a - b)
    .map((t) => `${listText(changes.filter(({ from }) => from === t).map(({ name }) => name))} from ${edges[t]}`)
  const schedule = moved.length ? `Rescheduled: ${moved.join('; ')}.` : 'The machines’ later schedule stays.'
  const extra = result.cost - before.cost
  return Math.abs(extra) < 0.005
    ? schedule
    : `${schedule} The day’s cost ${extra > 0 ? 'rises' : 'falls'} by ${formatMoney(Math.abs(extra), props.input.site.currency)}.`
})

const sizes = computed(() => ({
  '--subject': `min(30%, ${Math.max(...lines.value.map(({ subject }) => subject.length))}ch)`,
  // Room for what the last plan said keeps Accept in one place, unless that would push it out of view.
  '--row': props.input.site.machines.length > 4 ? '24px' : props.byClock ? '30px' : '41px',
}))

const colour = ({ mark }: InstructionLine): string =>
  mark === undefined ? 'var(--line)' : typeof mark === 'number' ? productColour(mark) : `var(--${mark})`
</script>

<template>
  <div class="stack tight" :class="{ muted: !ready }">
    <ul class="plain-list" :style="sizes" aria-label="Instruction">
      <li v-for="(line, k) in lines" :key="k" :style="{ borderLeftColor: colour(line) }">
        <span class="muted subject">{{ line.subject }}</span>
        <span>
          <span class="row"
            ><strong class="grow">{{ line.text }}</strong>
            <span v-if="line.move" class="badge tone-info">{{ line.move }}</span></span
          >
          <span v-if="line.was" class="was muted small clip" :title="line.was">was {{ line.was }}</span>
        </span>
      </li>
    </ul>
    <p v-if="!byClock" class="change muted small" role="status">
      {{ decided ? '' : 'An outlook, until the sun is entered.' }} {{ change }}
    </p>
  </div>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: var(--subject) minmax(0, 1fr);
  align-items: center;
  gap: 8px;
  min-height: var(--row);
  margin-bottom: 3px;
  padding: 2px 8px 2px 10px;
  border-left: 4px solid;
  border-radius: 4px;
  background-color: color-mix(in srgb, var(--sunken) 70%, transparent);
  overflow-wrap: anywhere;
}

.subject {
  line-height: 1.25;
}

.was {
  display: block;
  line-height: 1.3;
}

.change {
  min-height: 35px;
}
</style>
