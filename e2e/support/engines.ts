import { spawnSync } from 'node:child_process'
import { expect, type Sunmill } from './test'

export const runningEngines = ({ app }: Sunmill): Promise<number[]> =>
  app.evaluate(() => electron.app.getAppMetrics().flatMap(({ name, pid }) => (name === 'Sunmill engine' ? pid : [])))

/** The process ids of the app's engines, once there are `count` of them. */
export async function enginePids(sunmill: Sunmill, count = 1): Promise<number[]> {
  const pids = () => runningEngines(sunmill)
  await expect.poll(pids).toHaveLength(count)
  return pids()
}

/** A process that has ended but that nobody has waited for still has its id, in state Z. */
const isRunning = (pid: number) =>
  /^[^Z]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout)

export const expectEnded = (pids: number[]) =>
  expect.poll(() => pids.filter(isRunning), { timeout: 10_000 }).toEqual([])
