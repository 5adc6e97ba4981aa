import { shallowReactive } from 'vue'
import { clamp } from '../../../core/numbers'
import type { Stretch } from '../../../workflow/moves/move'
import type { MachineBar } from './machine-bars'

export type Picked = MachineBar & Stretch
export type Action = 'change' | 'split' | 'delete' | 'unlock' | 'block'
/** What of a run is held. On `nothing`, a drag marks hours to block. */
type Grip = 'start' | 'end' | 'whole' | 'nothing'

export interface Handling {
  picked?: Picked
  /** Where the picked run, or a block, would go. */
  ghost?: Stretch
  listeners(machine: string, bars: MachineBar[]): Record<string, (event: never) => void>
}

interface Hands {
  steps(): number
  /** With no `run`, the stretch is to be blocked. */
  drop(stretch: Stretch, run?: Picked): void
  act(action: Action, machine: string): void
}

const HANDLE_PX = 7
/** A click may slip this far. */
const SLIP_PX = 4
const CURSORS = { start: 'ew-resize', end: 'ew-resize', whole: 'grab', nothing: 'crosshair' }
const KEYS: Partial<Record<string, Action>> = {
  enter: 'change',
  s: 'split',
  delete: 'delete',
  backspace: 'delete',
  u: 'unlock',
  b: 'block',
}

function pulled({ machine, from, to }: Stretch, grip: Grip, by: number, steps: number): Stretch {
  if (grip === 'start') return { machine, from: clamp(from + by, 0, to - 1), to }
  if (grip === 'end') return { machine, from, to: clamp(to + by, from + 1, steps) }
  if (grip === 'nothing') return { machine, from: clamp(from + by, 0, from), to: clamp(to + by, to, steps) }
  const shift = clamp(by, -from, steps - to)
  return { machine, from: from + shift, to: to + shift }
}

/** The pointer and the keys on the machines' rows. */
export function useHandling({ steps, drop, act }: Hands): Handling {
  let drag: { x: number; stepPx: number; grip: Grip; held: Stretch } | undefined

  function land(): void {
    const { ghost, picked } = handling
    drag = handling.ghost = undefined
    if (ghost && (ghost.from !== picked?.from || ghost.to !== picked.to)) drop(ghost, picked)
  }

  function listeners(machine: string, bars: MachineBar[]): Record<string, (event: never) => void> {
    const pick = (bar?: MachineBar): void =>
      void Object.assign(handling, { picked: bar && { ...bar, machine }, ghost: undefined })
    const pickable = bars.filter(({ kind, locked }) => kind === 'run' || locked)

    function under(event: PointerEvent): { t: number; stepPx: number; bar?: MachineBar; grip: Grip } {
      const { left, width } = (event.currentTarget as HTMLElement).getBoundingClientRect()
      const [x, stepPx] = [event.clientX - left, width / steps()]
      const t = clamp(Math.floor(x / stepPx), 0, steps() - 1)
      const bar = pickable.find(({ from, to }) => from <= t && t < to)
      if (bar?.kind !== 'run') return { t, stepPx, bar, grip: 'nothing' }
      const handle = Math.min(HANDLE_PX, ((bar.to - bar.from) * stepPx) / 4)
      const grip = x < bar.from * stepPx + handle ? 'start' : x > bar.to * stepPx - handle ? 'end' : 'whole'
      return { t, stepPx, bar, grip }
    }

    function arrow({ shiftKey, ctrlKey, metaKey }: KeyboardEvent, by: number): void {
      const picked = handling.picked?.machine === machine ? handling.picked : undefined
      const stretches = ctrlKey || metaKey
      if (!shiftKey && !stretches) {
        const beyond = pickable.filter(({ from }) => !picked || by * (from - picked.from) > 0)
        return pick(beyond.at(by > 0 ? 0 : -1) ?? picked)
      }
      const grip = !stretches ? 'whole' : shiftKey ? 'start' : 'end'
      if (picked?.kind === 'run') handling.ghost = pulled(handling.ghost ?? picked, grip, by, steps())
    }

    return {
      pointerdown(event: PointerEvent): void {
        if (event.button) return
        const { t, stepPx, bar, grip } = under(event)
        pick(bar)
        drag = {
          x: event.clientX,
          stepPx,
          grip,
          held: { machine, ...(grip !== 'nothing' && bar ? bar : { from: t, to: t + 1 }) },
        }
        ;(event.currentTarget as HTMLElement).setPointerCapture(event.pointerId)
      },
      pointermove(event: PointerEvent): void {
        if (!drag) return void ((event.currentTarget as HTMLElement).style.cursor = CURSORS[under(event).grip])
        const dx = event.clientX - drag.x
        if (!handling.ghost && Math.abs(dx) < SLIP_PX) return
        if (drag.grip === 'nothing') handling.picked = undefined
        handling.ghost = pulled(drag.held, drag.grip, Math.round(dx / drag.stepPx), steps())
      },
      pointerup: land,
      pointercancel: () => (drag = handling.ghost = undefined),
      // A click elsewhere on a week's time line opens that day.
      click: (event: MouseEvent) => event.stopPropagation(),
      dblclick: () => act('change', machine),
      focus: () => void (drag || handling.picked?.machine === machine || pick(pickable[0])),
      blur: () => (handling.ghost = undefined),
      keydown(event: KeyboardEvent): void {
        const key = event.key.toLowerCase()
        const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : KEYS[key]
        if (key === 'arrowleft' || key === 'arrowright') arrow(event, key === 'arrowleft' ? -1 : 1)
        else if (key === 'escape') drag = handling[handling.ghost ? 'ghost' : 'picked'] = undefined
        else if (key === 'enter' && handling.ghost) land()
        else if (action) act(action, machine)
        else return
        event.preventDefault()
        event.stopPropagation()
      },
    }
  }

  const handling: Handling = shallowReactive({ listeners })
  return handling
}
