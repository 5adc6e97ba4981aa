// These install what is committed, from the registry.
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from '../support/app'
import { expect, test } from '../support/test'

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' })

function expectWorkingInstall(folder: string, source: string) {
  const empty = fs.mkdtempSync(path.join(folder, 'empty-'))
  run(empty, 'npm', 'install', '--prefix', '.', '--no-audit', source)
  const plan = JSON.parse(run(empty, 'node_modules/.bin/sunmill', 'plan', '--example', '--json'))
  expect(plan.steps).toHaveLength(24)
  expect(plan.expectedCost).toBeGreaterThan(0)
  expect(fs.readdirSync(path.join(empty, 'node_modules')).filter((name) => name.includes('electron'))).toEqual([])
}

test('a local git URL gives a working command', ({ unstarted: { folder } }) => {
  expectWorkingInstall(folder, `git+${pathToFileURL(root)}`)
})

test('a fresh clone with empty caches and no display plans the example, and packs', ({ unstarted: { folder } }) => {
  const cwd = path.join(folder, 'clone')
  run(folder, 'git', 'clone', root, cwd)
  const caches = { XDG_CACHE_HOME: path.join(folder, 'cache'), npm_config_cache: path.join(folder, 'npm-cache') }
  const start = spawnSync('./sunmill.sh', { cwd, env: { ...process.env, ...caches, DISPLAY: '' }, encoding: 'utf8' })
  expect(start.stderr).toContain('There is no display')
  expect(start.stdout).toMatch(/expected cost/i)
  expect(start.status).toBe(0)

  const tarball = run(cwd, 'npm', 'pack', '--silent').trim().split('\n').at(-1)!
  expectWorkingInstall(folder, path.join(cwd, tarball))
})
