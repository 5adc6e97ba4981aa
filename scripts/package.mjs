// Builds this system's installer into release/. `--dir` stops at the unpacked folder.
// `--inspectable` also leaves on the one fuse that Playwright needs, and builds into .cache/inspectable/.
import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { findElectron } from './lib/electron.mjs'
import { installPackages } from './lib/install.mjs'
import { root, run } from './lib/run.mjs'

const { values } = parseArgs({ options: { dir: { type: 'boolean' }, inspectable: { type: 'boolean' } } })
const folderOnly = values.dir || values.inspectable

installPackages()
const electron = findElectron()
if (!electron.official && !folderOnly) {
  console.error('An installer needs the official Electron. For a folder to try out, run: npm run package -- --dir')
  process.exit(1)
}
run('npm', ['run', '--silent', 'build:app'])

const config = { extends: path.join(root, 'electron-builder.yml') }
if (values.inspectable) {
  config.directories = { output: '.cache/inspectable' }
  config.electronFuses = { enableNodeCliInspectArguments: true }
}
if (!electron.official) {
  config.electronDist = path.join(root, '.cache/electron-without-launcher')
  config.electronVersion = electron.version
  const launcher = path.join(electron.dist, 'resources/app')
  fs.cpSync(electron.dist, config.electronDist, { recursive: true, filter: (file) => file !== launcher })
}

const { build } = await import('electron-builder')
try {
  await build({ projectDir: root, config, dir: folderOnly, publish: 'never' })
} finally {
  if (config.electronDist) fs.rmSync(config.electronDist, { recursive: true })
}
