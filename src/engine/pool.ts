import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import { InputError } from '../core/errors'
import type { Runner, Task } from '../core/parallel'

export type WorkerReply =
  { kind: 'progress' | 'result'; value: unknown } | { kind: 'refused' | 'failed'; message: string }

interface Order {
  name: string
  input: unknown
  report(progress: unknown): void
  resolve(value: unknown): void
  reject(error: Error): void
}

/** A thread's solver never gives memory back, and comes to hold over 100 MB. This many keep an engine under 700 MB. */
const MOST_THREADS = 4

export function defaultThreads(): number {
  const asked = Math.floor(Number(process.env.SUNMILL_THREADS))
  return asked >= 1 ? asked : Math.min(availableParallelism(), MOST_THREADS)
}

/** Solver threads, started when there is work for them. `workerFile` is the built `worker.ts`. */
export class Pool implements Runner {
  private readonly waiting: Order[] = []
  private readonly threads = new Map<Worker, Order | null>()

  constructor(
    private readonly workerFile: string,
    readonly cores: number = defaultThreads(),
  ) {}

  run<Input, Output, Progress>(
    task: Task<Input, Output, Progress>,
    input: Input,
    report: (progress: Progress) => void = () => {},
  ): Promise<Output> {
    return new Promise<Output>((resolve, reject) => {
      this.waiting.push({ name: task.name, input, report, resolve, reject })
      this.dispatch()
    })
  }

  get busy(): boolean {
    return [...this.threads.values()].some(Boolean)
  }

  /** Starts threads ahead of the first tasks, so that they do not wait for the solver to load. */
  warmUp(threads = 1): void {
    while (this.threads.size < Math.min(threads, this.cores)) this.spawn()
  }

  /** Drops all work, begun or not. */
  async close(): Promise<void> {
    const threads = [...this.threads.keys()]
    this.waiting.length = 0
    this.threads.clear()
    await Promise.all(threads.map((thread) => thread.terminate()))
  }

  private dispatch(): void {
    while (this.waiting.length) {
      const idle = [...this.threads].find(([, order]) => !order)?.[0]
      if (!idle && this.threads.size >= this.cores) return
      const thread = idle ?? this.spawn()
      const [order] = this.waiting.splice(0, 1)
      this.threads.set(thread, order)
      thread.postMessage({ name: order.name, input: order.input })
    }
  }

  private spawn(): Worker {
    const thread = new Worker(this.workerFile, { resourceLimits: { maxYoungGenerationSizeMb: 24 } })
    this.threads.set(thread, null)
    thread.on('message', (reply: WorkerReply) => this.receive(thread, reply))
    thread.on('error', (error) => this.lose(thread, error.message))
    thread.on('exit', () => this.lose(thread, 'it ended without a result'))
    return thread
  }

  private receive(thread: Worker, reply: WorkerReply): void {
    const order = this.threads.get(thread)
    if (!order) return
    if (reply.kind === 'progress') return order.report(reply.value)
    this.threads.set(thread, null)
    if ('value' in reply) order.resolve(reply.value)
    else order.reject(reply.kind === 'refused' ? new InputError(reply.message) : new Error(reply.message))
    this.dispatch()
  }

  private lose(thread: Worker, cause: string): void {
    const order = this.threads.get(thread)
    this.threads.delete(thread)
    order?.reject(new Error(`The solver stopped: ${cause.slice(0, 200)}`))
    this.dispatch()
  }
}
