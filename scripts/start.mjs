// Installs what is missing, builds the app and opens it.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { findElectron } from './lib/electron.mjs'
import { FOR_THE_WINDOW, installPackages, installSystem } from './lib/install.mjs'
import { root, run } from './lib/run.mjs'

function planWithoutWindow() {
  console.error('There is no display, so the window cannot open. Planning the example on the command line instead.\n')
  run(process.execPath, ['dist/sunmill.js', 'plan', '--example'])
}

async function openWindow() {
  installSystem(FOR_THE_WINDOW)
  const { executable } = findElectron()
  run('npm', ['run', '--silent', 'build:app'])
  // Chromium does not start as root with its sandbox on.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  // An editor's terminal may set this variable, which turns Electron into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  console.error('Opening Sunmill.')
  const electron = spawn(executable, [...flags, root, ...process.argv.slice(2)], {
    env,
    stdio: ['ignore', 'inherit', 'pipe'],
  })
  let displayIsDead = false
  electron.stderr.on('data', (text) => (displayIsDead ||= text.includes('Missing X server'))).pipe(process.stderr)
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => electron.kill(signal))
  const [code] = await once(electron, 'close')
  if (displayIsDead) planWithoutWindow()
  else process.exitCode = code ?? 1
}

installPackages()
run('npm', ['run', '--silent', 'build:cli'])
if (process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY) await openWindow()
else planWithoutWindow()
