import { spawn } from 'node:child_process'
import { once } from 'node:events'

/** Starts an Xvfb on a free display and points this process at it. Gives the function that stops it. */
export async function startDisplay(): Promise<() => void> {
  if (process.platform !== 'linux') return () => {}
  const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '2560x1600x24', '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  const stop = () => void xvfb.kill()
  process.once('exit', stop)
  const ended = once(xvfb, 'exit').then(() => Promise.reject(new Error('Xvfb did not start.')))
  const [number] = await Promise.race([once(xvfb.stdout, 'data'), ended])
  process.env.DISPLAY = `:${String(number).trim()}`
  delete process.env.WAYLAND_DISPLAY
  return stop
}
