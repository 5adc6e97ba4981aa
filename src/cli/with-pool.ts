import path from 'node:path'
import { Pool } from '../engine/pool'
import { optimiseLater } from './compilers'
import { showProgress } from './terminal'

/** Runs work on solver threads, which end with it. */
export async function withPool<Result>(work: (pool: Pool) => Promise<Result>): Promise<Result> {
  optimiseLater()
  const pool = new Pool(path.join(__dirname, 'worker.js'))
  pool.warmUp(2)
  try {
    return await work(pool)
  } finally {
    showProgress('')
    await pool.close()
  }
}
