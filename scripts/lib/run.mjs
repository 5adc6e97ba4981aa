import { spawn, spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** On Windows npm and npx are batch files. */
const inView = (command) => ({
  cwd: root,
  stdio: 'inherit',
  shell: process.platform === 'win32' && /^np[mx]$/.test(command),
})

/** Runs a command in view, and tells whether it succeeded. */
export function attempt(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { ...inView(command), ...options })
  if (error) console.error(error.message)
  return status === 0
}

/** As `attempt`, beside other work. */
export const attemptAside = (command, args) =>
  new Promise((resolve) =>
    spawn(command, args, inView(command))
      .on('error', () => resolve(false))
      .on('close', (status) => resolve(status === 0)),
  )

/** As `attempt`, but a failure ends this process. */
export function run(command, args, options) {
  if (attempt(command, args, options)) return
  console.error(`Failed: ${command} ${args.join(' ')}`)
  process.exit(1)
}
