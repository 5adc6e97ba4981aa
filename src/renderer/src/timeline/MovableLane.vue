<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { computed, shallowRef, watch } from 'vue'
import type { DayInput } from '../../../core/model/input'
import type { Step } from '../../../core/model/schedule'
import { nameIn } from '../../../core/site/names'
import type { DeliveryDay } from '../../../core/time/day'
import type { Move } from '../../../workflow/moves/move'
import { edgeLabels } from '../../../workflow/times'
import { useMoves } from '../stores/moves'
import { barText, machineBars } from './machine-bars'
import MachineLane from './MachineLane.vue'
import MoveDialog from './MoveDialog.vue'
import MoveTools from './MoveTools.vue'
import MoveVerdict from './MoveVerdict.vue'
import { useBoard } from './use-board'
import { useHandling, type Action, type Picked } from './use-handling'

/** The machines of a plan that has not started, with all that moves their runs. */
const props = defineProps<{ input: DayInput; day: DeliveryDay; steps: Step[] }>()
const [moves, board] = [useMoves(), useBoard(props)]
const site = computed(() => props.input.site)
const dialog = shallowRef<{ action: 'change' | 'split' | 'block'; machine: string; picked?: Picked }>()
const handling = useHandling({
  steps: () => props.steps.length,
  drop: (stretch, run) =>
    make(
      run?.product ? { kind: 'replace', run, by: [{ ...stretch, product: run.product }] } : { kind: 'block', stretch },
    ),
  act,
})

function make(move: Move): void {
  dialog.value = undefined
  board.value.make(move)
  const placed = move.kind === 'replace' && !moves.refusal ? move.by.at(0) : undefined
  if (placed) handling.picked = { ...placed, kind: 'run', locked: true }
}

function act(action: Action, machine = handling.picked?.machine ?? site.value.machines[0].id): void {
  const { picked } = handling
  if (action === 'block') dialog.value = { action, machine, picked }
  else if (!picked) return
  else if (action === 'delete' && picked.kind === 'run') make({ kind: 'replace', run: picked, by: [] })
  else if (action === 'delete' || action === 'unlock') {
    if (picked.locked) make({ kind: 'unlock', stretches: [picked] })
  } else if (picked.kind === 'run' && (action === 'change' || picked.to - picked.from > 1))
    dialog.value = { action, machine, picked }
}

// The pick follows its bar through a new plan.
watch(board, ({ steps, locks, hindrance }) => {
  const { picked } = handling
  const machine = site.value.machines.find(({ id }) => id === picked?.machine)
  const bars = machine && !hindrance ? machineBars(machine, props.input, props.day, steps, locks) : []
  const bar = bars.find(
    ({ from, to, kind }) => picked && kind === picked.kind && from <= picked.from && picked.from < to,
  )
  handling.picked = machine && bar && { ...bar, machine: machine.id }
})

const said = computed(() => {
  const { picked, ghost } = handling
  const stretch = ghost ?? picked
  if (!stretch) return undefined
  const edges = edgeLabels(props.day)
  const what = picked ? barText(site.value, picked) : 'Block'
  return `${nameIn(site.value.machines, stretch.machine)}: ${what}, ${edges[stretch.from]} to ${edges[stretch.to]}.`
})

useEventListener('keydown', (event: KeyboardEvent) => {
  const key = event.key.toLowerCase()
  const typing = (event.target as HTMLElement).closest('input, textarea, dialog')
  if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || typing || !board.value.owned) return
  event.preventDefault()
  void (key === 'y' || event.shiftKey ? moves.redo() : moves.undo())
})
</script>

<template>
  <MachineLane
    :input
    :day
    :steps="board.steps"
    :locks="board.locks"
    :handling="board.hindrance === undefined ? handling : undefined"
  />
  <div
    class="moves"
    role="group"
    aria-label="Moving runs"
    @click.stop
    @mousemove.stop
    @keydown.left.stop
    @keydown.right.stop
  >
    <MoveTools :board :handling :said @act="act" />
    <MoveVerdict v-if="board.owned" :site />
    <MoveDialog v-if="dialog" v-bind="dialog" :site :day @move="make" @close="dialog = undefined" />
  </div>
</template>

<style scoped>
.moves {
  position: relative;
  z-index: 1;
  display: grid;
  gap: 4px;
  padding-top: 5px;
  background: var(--surface);
  cursor: auto;
}
</style>
