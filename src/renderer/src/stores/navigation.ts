import { defineStore } from 'pinia'
import { useRouter } from 'vue-router'
import { nextStep, STEP_PATHS } from '../day/place'
import { useClock } from './clock'
import { useDay } from './day'

/** Moves between days. */
export const useNavigation = defineStore('navigation', () => {
  const [router, day, clock] = [useRouter(), useDay(), useClock()]

  /** Opens a day at the step where its work stands. */
  async function goToDay(date: string): Promise<void> {
    await day.open(date)
    await router.push(nextStep(day.record, clock.today))
  }

  /** The same among the four steps; any other screen stays. */
  const browseToDay = (date: string): Promise<void> =>
    STEP_PATHS.includes(router.currentRoute.value.path) ? goToDay(date) : day.open(date)

  return { goToDay, browseToDay }
})
