// Finds a Node that can run the build tools, and installs one if need be. Node 12 must be able to run this file.
const { spawnSync } = require('child_process')
const { createHash } = require('crypto')
const fs = require('fs')
const os = require('os')
const path = require('path')

/** The checksums are those of the release's SHASUMS256.txt. */
const RELEASE = {
  version: '22.20.0',
  sha256: {
    'darwin-arm64': 'cc04a76a09f79290194c0646f48fec40354d88969bec467789a5d55dd097f949',
    'darwin-x64': '00df9c5df3e4ec6848c26b70fb47bf96492f342f4bed6b17f12d99b3a45eeecc',
    'linux-arm64': '4181609e03dcb9880e7e5bf956061ecc0503c77a480c6631d868cb1f65a2c7dd',
    'linux-x64': 'eeaccb0378b79406f2208e8b37a62479c70595e20be6b659125eb77dd1ab2a29',
    'win-arm64': 'b12919e609b4fa1176ba8a155b49f761419a0c7cc97b42e6be09874a3f760ab6',
    'win-x64': 'bb819d6eb8f5bfda294bbc83a7e4ec6539da67c4233d54b0d655b9248b15e29d',
  },
}
const NEEDED = 'Node 20.19 or a later 20, or Node 22.13 or newer'
const WINDOWS = process.platform === 'win32'

/** Electron's installer loads an ES module with `require`, which Node 21 and the early 22 cannot. */
function fits(version) {
  const [major, minor] = version.split('.').map(Number)
  return major > 22 || (major === 22 && minor >= 13) || (major === 20 && minor >= 19)
}

const binOf = (home) => (WINDOWS ? home : path.join(home, 'bin'))

function works(home) {
  const { stdout } = spawnSync(path.join(binOf(home), 'node'), ['-p', 'process.versions.node'], { encoding: 'utf8' })
  return fits(stdout || '') && fs.existsSync(path.join(binOf(home), WINDOWS ? 'npm.cmd' : 'npm'))
}

function call(command, ...args) {
  const { status, error, stderr } = spawnSync(command, args, { encoding: 'utf8' })
  if (error) throw new Error(error.code === 'ENOENT' ? `${command} is not installed.` : error.message)
  if (status !== 0) throw new Error(stderr.trim().split('\n').pop() || `${command} failed.`)
}

const remove = (folder) => fs.existsSync(folder) && (fs.rmSync || fs.rmdirSync)(folder, { recursive: true })

function installFromCondaForge(home) {
  call(
    'micromamba',
    'create',
    '--yes',
    '--prefix',
    home,
    '--override-channels',
    '-c',
    'conda-forge',
    'nodejs>=22.13,<23',
  )
}

/** With curl, which every system has and which, unlike Node, follows the proxy settings. */
function installFromMakers(home, { version, sha256 }) {
  const system = `${WINDOWS ? 'win' : process.platform}-${process.arch}`
  if (!sha256[system]) throw new Error(`There is no build for ${system}.`)
  const name = `node-v${version}-${system}`
  const file = `${name}.${WINDOWS ? 'zip' : 'tar.gz'}`
  const source = (process.env.NODEJS_ORG_MIRROR || 'https://nodejs.org/dist').replace(/\/$/, '')
  const work = fs.mkdtempSync(`${home}-unpack-`)
  try {
    const archive = path.join(work, file)
    call(
      'curl',
      '-fsSL',
      '--connect-timeout',
      '30',
      '--max-time',
      '900',
      '-o',
      archive,
      `${source}/v${version}/${file}`,
    )
    if (createHash('sha256').update(fs.readFileSync(archive)).digest('hex') !== sha256[system]) {
      throw new Error(`${file} does not have the expected checksum, so it was not used.`)
    }
    // Windows's own tar reads a zip. Git's, which may come first on the path, does not.
    call(WINDOWS ? path.join(process.env.SystemRoot, 'System32', 'tar.exe') : 'tar', '-xf', archive, '-C', work)
    fs.renameSync(path.join(work, name), home)
  } finally {
    remove(work)
  }
}

/** Gives the folder of Sunmill's own `node` and `npm`. */
function findOwnNode(release = RELEASE) {
  const home = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'sunmill', 'nodejs')
  if (works(home)) return binOf(home)
  console.error(`Sunmill needs ${NEEDED}, and this is ${process.versions.node}. Installing one in ${home}`)
  fs.mkdirSync(path.dirname(home), { recursive: true })
  const failures = []
  for (const [source, install] of Object.entries({
    'conda-forge': installFromCondaForge,
    'nodejs.org': installFromMakers,
  })) {
    try {
      remove(home)
      install(home, release)
      if (works(home)) return binOf(home)
      throw new Error('Its Node does not run on this system.')
    } catch (error) {
      failures.push(`  From ${source}: ${error.message}`)
    }
  }
  throw new Error(`No Node could be installed.\n${failures.join('\n')}\nInstall ${NEEDED} yourself, then try again.`)
}

module.exports = { findOwnNode, fits }
