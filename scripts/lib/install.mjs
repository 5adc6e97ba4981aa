// Runs before any package is there, so it uses Node alone.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { root, run } from './run.mjs'

const packagesIn = (lock) =>
  fs.existsSync(path.join(root, lock)) ? JSON.parse(fs.readFileSync(path.join(root, lock), 'utf8')).packages : {}

export function installPackages() {
  const installed = packagesIn('node_modules/.package-lock.json')
  const wanted = Object.entries(packagesIn('package-lock.json')).filter(([name, { optional }]) => name && !optional)
  if (wanted.every(([name, { version }]) => installed[name]?.version === version)) return
  console.error('Installing npm packages...')
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'])
}

const output = (command, ...args) => spawnSync(command, args, { encoding: 'utf8' }).stdout ?? ''
const hasLibrary = (name) => () => output('/sbin/ldconfig', '-p').includes(name)
export const hasCommand = (name) => () => output('sh', '-c', `command -v ${name}`) !== ''

/** Debian's name for each thing, and how to tell on any Linux that it is there. */
export const FOR_THE_WINDOW = {
  'libgtk-3-0t64 | libgtk-3-0': hasLibrary('libgtk-3.so.0'),
  'libasound2t64 | libasound2': hasLibrary('libasound.so.2'),
  libnss3: hasLibrary('libnss3.so'),
  libgbm1: hasLibrary('libgbm.so.1'),
  'fonts-dejavu-core': () => fs.existsSync('/usr/share/fonts'),
}
export const FOR_TESTS = {
  ...FOR_THE_WINDOW,
  xvfb: hasCommand('Xvfb'),
  procps: hasCommand('ps'),
}

export function installSystem(needs) {
  if (process.platform !== 'linux') return
  const missing = Object.keys(needs).filter((name) => !needs[name]())
  if (missing.length) run('sh', ['scripts/apt-install.sh', ...missing])
}
