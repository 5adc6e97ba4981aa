import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { Pool } from '../../src/engine/pool'
import { root } from './cases'

export interface Measured<Value> {
  value: Value
  seconds: number
  /** NaN on a system without /proc. */
  peakMb: number
}

function peakMbOf(pid: number | undefined): number | undefined {
  const status = `/proc/${pid}/status`
  const kilobytes = fs.existsSync(status) && /VmHWM:\s*(\d+)/.exec(fs.readFileSync(status, 'utf8'))?.[1]
  return kilobytes ? Number(kilobytes) / 1024 : undefined
}

/** Runs a program to its end. The time is the user's: it includes starting up. */
export function measure(command: string, args: string[]): Promise<Measured<string>> {
  return new Promise((resolve, reject) => {
    const began = performance.now()
    const child = spawn(command, args, { cwd: root, stdio: ['ignore', 'pipe', 'inherit'] })
    let [value, peakMb] = ['', NaN]
    const watch = setInterval(() => (peakMb = peakMbOf(child.pid) ?? peakMb), 50)
    child.stdout.on('data', (chunk: Buffer) => (value += chunk.toString()))
    child.on('error', reject)
    child.on('close', (status) => {
      clearInterval(watch)
      if (status) reject(new Error(`${command} ended with status ${status}.`))
      else resolve({ value, seconds: (performance.now() - began) / 1000, peakMb })
    })
  })
}

export async function measureNode<Value>(args: string[]): Promise<Measured<Value>> {
  const run = await measure(process.execPath, args)
  return { ...run, value: JSON.parse(run.value) as Value }
}

export const sunmill = <Value>(args: string[]): Promise<Measured<Value>> =>
  measureNode(['dist/sunmill.js', ...args, '--json'])

export async function timed<Value>(work: () => Promise<Value>): Promise<{ value: Value; seconds: number }> {
  const began = performance.now()
  return { value: await work(), seconds: (performance.now() - began) / 1000 }
}

export const startPool = (): Pool => new Pool(path.join(root, 'dist/worker.js'))
