import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** Runs a command in view, and tells whether it succeeded. */
export function attempt(command, args, options = {}) {
  // On Windows npm and npx are batch files.
  const shell = process.platform === 'win32' && /^np[mx]$/.test(command)
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', shell, ...options })
  if (error) console.error(error.message)
  return status === 0
}

/** As `attempt`, but a failure ends this process. */
export function run(command, args, options) {
  if (attempt(command, args, options)) return
  console.error(`Failed: ${command} ${args.join(' ')}`)
  process.exit(1)
}
