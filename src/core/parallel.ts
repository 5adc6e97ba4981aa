/** A pure function of plain data, so it gives the same on any thread. Each is listed in `engine/tasks.ts`. */
export interface Task<Input, Output, Progress = never> {
  name: string
  run(input: Input, report: (progress: Progress) => void): Output | Promise<Output>
}

/** Runs tasks in the order given, as many at once as it has cores. */
export interface Runner {
  /** May change when work starts, and never what comes of it. */
  readonly cores?: number
  run<Input, Output, Progress>(
    task: Task<Input, Output, Progress>,
    input: Input,
    report?: (progress: Progress) => void,
  ): Promise<Output>
}

/** Runs tasks on the calling thread: for tests, and for work inside a task. */
export const inline: Runner = { run: async (task, input, report = () => {}) => task.run(input, report) }

/** The items in groups of `size`, in order. The groups never depend on the number of cores, so results do not either. */
export function inBatches<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, k) => items.slice(k * size, (k + 1) * size))
}
