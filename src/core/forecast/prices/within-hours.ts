import { clamp, mean, range } from '../../numbers'
import { HOURS, type ClockDay } from './history'

/** Spreads hourly prices over the steps of each hour, keeping the hour's mean. */
export interface WithinHours {
  /** By step of a day of 24 hours. */
  spread: (hours: Float64Array) => Float64Array
  /** What `spread` missed on a past day. A day that was priced by the hour borrows from another. */
  missed: (day: ClockDay) => Float64Array
}

const HALF_LIFE_DAYS = 10
const MOST_DAYS = 42

export function stepsOf({ parts }: ClockDay, perHour: number): Float64Array {
  const steps = new Float64Array(HOURS * perHour)
  parts.forEach((values, hour) => {
    for (let k = 0; k < perHour; k++) {
      const from = Math.floor((k * values.length) / perHour)
      steps[hour * perHour + k] = mean(values.slice(from, Math.ceil(((k + 1) * values.length) / perHour)))
    }
  })
  return steps
}

/** How a price would move inside each hour if it ran straight from the hour before to the hour after. */
function rampOf(hours: Float64Array, perHour: number): Float64Array {
  return new Float64Array(HOURS * perHour).map((_, step) => {
    const hour = Math.floor(step / perHour)
    const [before, after] = [Math.max(0, hour - 1), Math.min(HOURS - 1, hour + 1)]
    return ((hours[after] - hours[before]) / (after - before)) * (((step % perHour) + 0.5) / perHour - 0.5)
  })
}

/** Quarter-hours follow the ramp between the hours, plus a saw-tooth that repeats from day to day. */
export function learnWithinHours(days: ClockDay[], perHour: number): WithinHours {
  const steps = range(0, HOURS * perHour)
  const hourOf = (step: number): number => Math.floor(step / perHour)
  const varies = ({ parts }: ClockDay): boolean => parts.some((values) => values.some((value) => value !== values[0]))
  // A market that has been hourly for a week is taken to stay so.
  const fine = perHour > 1 && days.slice(-7).some(varies) ? days.filter(varies).slice(-MOST_DAYS) : []
  const seen = fine.map((day, k) => ({
    weight: 0.5 ** ((fine.length - 1 - k) / HALF_LIFE_DAYS),
    ramp: rampOf(day.hours, perHour),
    inside: stepsOf(day, perHour).map((price, step) => price - day.hours[hourOf(step)]),
  }))
  let [along, squares, weights] = [0, 0, 0]
  for (const { weight, ramp, inside } of seen) {
    weights += weight
    for (const step of steps) {
      along += weight * ramp[step] * inside[step]
      squares += weight * ramp[step] ** 2
    }
  }
  const slope = squares ? clamp(along / squares, 0, 2) : 0
  const tooth = new Float64Array(steps.length)
  for (const { weight, ramp, inside } of seen)
    for (const step of steps) tooth[step] += (weight * (inside[step] - slope * ramp[step])) / (weights + 0.5)
  const misses = seen.map(({ ramp, inside }) => inside.map((value, step) => value - slope * ramp[step] - tooth[step]))
  const none = new Float64Array(steps.length)
  return {
    spread(hours) {
      if (perHour === 1) return hours
      return rampOf(hours, perHour).map((ramp, step) => hours[hourOf(step)] + slope * ramp + tooth[step])
    },
    missed: (day) => misses[fine.indexOf(day)] ?? misses[day.number % misses.length] ?? none,
  }
}
