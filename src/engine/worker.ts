// The entry of a solver thread.
import { parentPort } from 'node:worker_threads'
import { InputError } from '../core/errors'
import { loadSolver } from '../core/solver/highs'
import type { WorkerReply } from './pool'
import { tasks } from './tasks'

const ready = loadSolver()
const reply = (message: WorkerReply): void => parentPort?.postMessage(message)

async function work(name: string, input: never): Promise<void> {
  try {
    await ready
    const task = tasks.find((known) => known.name === name)
    if (!task) throw new Error(`There is no task "${name}".`)
    reply({ kind: 'result', value: await task.run(input, (value) => reply({ kind: 'progress', value })) })
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error)
    reply({ kind: error instanceof InputError ? 'refused' : 'failed', message: message.slice(0, 2000) })
  }
}

parentPort?.on('message', ({ name, input }: { name: string; input: never }) => void work(name, input))
