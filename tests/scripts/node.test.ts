import { execFile, execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import fs from 'node:fs'
import { createServer } from 'node:http'
import path from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { fits } from '../../scripts/lib/node.cjs'
import { tempFolder } from '../main/support'

const SYSTEM = `${process.platform}-${process.arch}`

it("takes the versions of Node that can run Electron's installer and the build tools", () => {
  expect(['20.19.0', '20.20.2', '22.13.0', '24.0.0'].filter((version) => !fits(version))).toEqual([])
  expect(['12.22.9', '18.19.0', '20.18.3', '21.7.3', '22.0.0', '22.11.0', ''].filter(fits)).toEqual([])
})

function writeProgram(file: string, script: string) {
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, `#!/bin/sh\n${script}\n`, { mode: 0o755 })
}

/** A computer with Node 22.11 and few programs, and a mirror whose Node only says how it was called. */
async function oldComputer() {
  const folder = tempFolder()
  const at = (...parts: string[]) => path.join(folder, ...parts)
  const build = `node-v22.20.0-${SYSTEM}`
  writeProgram(at(build, 'bin/node'), 'if [ "$1" = -p ]; then echo 22.20.0; else echo "new node $*"; exit 3; fi')
  writeProgram(at(build, 'bin/npm'), '')
  const archive = execFileSync('tar', ['-czf', '-', '-C', folder, build])
  for (const name of ['curl', 'tar', 'gzip', 'cp'])
    writeProgram(at('bin', name), `PATH='${process.env.PATH}' exec ${name} "$@"`)
  fs.writeFileSync(at('old.cjs'), "Object.defineProperty(process.versions, 'node', { value: '22.11.0' })")

  const requests: string[] = []
  const mirror = createServer(({ url }, response) => (requests.push(url), response.end(archive)))
  await once(mirror.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void mirror.close())
  const env = {
    PATH: at('bin'),
    XDG_CACHE_HOME: folder,
    NODEJS_ORG_MIRROR: `http://127.0.0.1:${mirror.address().port}`,
  }
  const node = (...args: string[]) =>
    new Promise((done) =>
      execFile(process.execPath, ['-r', at('old.cjs'), ...args], { env }, (error, stdout, stderr) =>
        done({ code: error?.code ?? 0, stdout, stderr }),
      ),
    )
  return { at, build, node, requests, sha256: createHash('sha256').update(archive).digest('hex') }
}

describe.skipIf(process.platform === 'win32')('on a Node that is too old', () => {
  it("installs the makers' build once, and runs the script on it", async () => {
    const { build, node, requests, sha256 } = await oldComputer()
    const release = JSON.stringify({ version: '22.20.0', sha256: { [SYSTEM]: sha256 } })
    expect((await node('-e', `require('./scripts/lib/node.cjs').findOwnNode(${release})`)).code).toBe(0)
    expect(await node('scripts/with-node.cjs', 'test', 'store')).toEqual({
      code: 3,
      stdout: `new node ${path.resolve('scripts/test.mjs')} store\n`,
      stderr: '',
    })
    expect(requests).toEqual([`/v22.20.0/${build}.tar.gz`])
  })

  it('keeps nothing of a download with another checksum, and names the version as the cause', async () => {
    const { at, node } = await oldComputer()
    const { code, stderr } = await node('scripts/with-node.cjs', 'start')
    expect(code).toBe(1)
    expect(stderr).toMatch(/this is 22\.11\.0[^]*does not have the expected checksum[^]*yourself/)
    expect(fs.readdirSync(at('sunmill'))).toEqual([])
  })

  it('asks micromamba where there is one, for conda-forge alone', async () => {
    const { at, build, node, requests } = await oldComputer()
    writeProgram(at('bin/micromamba'), `echo "$*" > '${at('asked')}'; cp -R '${at(build)}' "$4"`)
    expect((await node('scripts/with-node.cjs')).stdout).toBe(`${at('sunmill/nodejs/bin')}\n`)
    expect(fs.readFileSync(at('asked'), 'utf8')).toContain('--override-channels -c conda-forge nodejs>=22.13')
    expect(requests).toEqual([])
  })
})
