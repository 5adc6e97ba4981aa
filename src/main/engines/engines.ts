import type { EngineRequest } from '../../contract/channels'
import type { Outcome } from '../../contract/outcome'
import { Engine, type Job } from './engine'

/** Further jobs wait their turn, so that a burst of them cannot use up the memory. */
const MOST_RUNNING = 4

/** Gives each job an engine of its own, and keeps one ready so that a short job does not wait for a start. */
export class Engines {
  private spare: Engine | null = null
  private closed = false
  private readonly running = new Map<string, Engine>()
  private readonly waiting = new Map<string, Job>()

  warmUp(): void {
    if (!this.closed && !this.spare?.alive) this.spare = new Engine()
  }

  /** A job replaces an unfinished one of the same `id`. */
  run(id: string, request: EngineRequest, report: (progress: unknown) => void): Promise<Outcome<unknown>> {
    this.cancel(id)
    return new Promise((end) => {
      this.waiting.set(id, { request, report, end })
      this.dispatch()
    })
  }

  cancel(id: string): void {
    this.waiting.get(id)?.end({ status: 'cancelled' })
    this.waiting.delete(id)
    this.running.get(id)?.kill()
  }

  cancelAll(): void {
    for (const id of [...this.waiting.keys(), ...this.running.keys()]) this.cancel(id)
  }

  close(): void {
    this.closed = true
    this.cancelAll()
    this.spare?.kill()
  }

  private dispatch(): void {
    for (const [id, job] of this.waiting) {
      if (this.closed || this.running.size >= MOST_RUNNING) return
      const engine = this.spare?.alive ? this.spare : new Engine()
      this.spare = null
      this.waiting.delete(id)
      this.running.set(id, engine)
      const end = (outcome: Outcome<unknown>): void => {
        this.running.delete(id)
        this.release(engine, outcome)
        job.end(outcome)
      }
      engine.run({ ...job, end })
    }
  }

  /** A failed job may have left its solver in any state, so that engine is not used again. */
  private release(engine: Engine, outcome: Outcome<unknown>): void {
    if (engine.alive && outcome.status !== 'failed') {
      this.spare?.kill()
      this.spare = engine
    } else {
      engine.kill()
      this.warmUp()
    }
    this.dispatch()
  }
}
