/** Before this much time and progress, a guess would be wild. */
const LEAST = { seconds: 2, done: 0.04 }

/** How long a job will still take, if it goes on as it began. Coarse, so that the words do not flicker. */
export function timeLeftText(elapsedSeconds: number, done: number): string | undefined {
  if (elapsedSeconds < LEAST.seconds || done < LEAST.done || done >= 1) return undefined
  const seconds = (elapsedSeconds * (1 - done)) / done
  if (seconds <= 5) return 'a few seconds left'
  if (seconds <= 55) return `about ${5 * Math.ceil(seconds / 5)} seconds left`
  const minutes = Math.round(seconds / 60)
  return minutes === 1 ? 'about a minute left' : `about ${minutes} minutes left`
}
