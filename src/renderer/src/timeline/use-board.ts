import { computed, watch, type ComputedRef } from 'vue'
import type { Lock } from '../../../contract/day-record'
import { daysOf, type DayInput } from '../../../core/model/input'
import type { Step } from '../../../core/model/schedule'
import { horizonOf } from '../../../core/time/horizon'
import type { Command } from '../../../workflow/apply'
import { boardOf, locksOver, type Board } from '../../../workflow/moves/board'
import { locksOn } from '../../../workflow/moves/locks'
import { shiftMove, type Move } from '../../../workflow/moves/move'
import { hasStarted } from '../../../workflow/record'
import { useDay } from '../stores/day'
import { useDays } from '../stores/days'
import { useMoves } from '../stores/moves'
import { usePlanning } from '../stores/planning'
import { useWeeks } from '../stores/weeks'

export interface BoardView {
  /** Why the runs cannot be moved now. */
  hindrance?: string
  /** The store's moves are about this plan. */
  owned: boolean
  steps: Step[]
  locks: Lock[]
  /** Its steps count from the first one shown. */
  make(move: Move): void
  /** It also works where no plan can be made. */
  unlockAll(): void
}

/** The days that a time line shows, as a part of the plan whose runs can be moved. */
export function useBoard(shown: { input: DayInput; steps: Step[] }): ComputedRef<BoardView> {
  const [day, days, weeks, moves, planning] = [useDay(), useDays(), useWeeks(), useMoves(), usePlanning()]
  watch(
    () => [day.siteId, shown.input.date] as const,
    ([siteId, date]) => siteId && weeks.load(siteId, date),
    { immediate: true },
  )
  const found = computed((): Board | string => {
    const { date, later } = shown.input
    if (!day.around || !day.siteId) return ''
    if (planning.running) return 'Runs can be moved when the search has ended.'
    const week = weeks.covering(day.siteId, later ? day.date : date)
    const board = boardOf(day.around, date, week)
    return typeof board === 'object' && later && !board.week ? 'Plan again to move runs.' : board
  })

  return computed(() => {
    const dates = daysOf(shown.input).map(({ date }) => date)
    if (typeof found.value === 'string') {
      const { around, siteId = '' } = day
      const fits = (date: string): boolean => around?.records[date]?.site.stepMinutes === shown.input.site.stepMinutes
      const release = (date: string): Command =>
        around && hasStarted(around.records[date]) ? { kind: 'unlock-rest', date } : { kind: 'lock', date, locks: [] }
      return {
        hindrance: found.value,
        owned: false,
        steps: shown.steps,
        locks: around ? locksOver(around, horizonOf(dates, shown.input.site)) : [],
        make: () => {},
        unlockAll: () => void days.send(siteId, dates.filter(fits).map(release)),
      }
    }
    const board = found.value
    const owned = moves.owns(board)
    const { steps, locks } = (owned && moves.pending) || board
    const from = board.horizon.days.find(({ date }) => date === dates[0])?.from ?? 0
    const to = from + shown.steps.length
    const make = (move: Move): void => void moves.make(board, shiftMove(move, from))
    return {
      owned,
      steps: steps.slice(from, to),
      locks: locksOn(locks, { from, to }),
      make,
      unlockAll: () =>
        make({
          kind: 'unlock',
          stretches: shown.input.site.machines.map(({ id }) => ({ machine: id, from: 0, to: to - from })),
        }),
    }
  })
}
