// `with-node.cjs NAME` runs scripts/NAME.mjs on a Node that is new enough. With no name it prints the folder of
// Sunmill's own Node, if this one will not do. Node 12 must be able to run this file.
const { spawn } = require('child_process')
const path = require('path')
const { pathToFileURL } = require('url')
const { findOwnNode, fits } = require('./lib/node.cjs')

function runOn(bin, script) {
  process.env.PATH = `${bin}${path.delimiter}${process.env.PATH}`
  const child = spawn(path.join(bin, 'node'), [script, ...process.argv.slice(2)], { stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal))
  child.on('close', (code) => (process.exitCode = code === null ? 1 : code))
}

async function main() {
  const [name] = process.argv.splice(2, 1)
  const bin = fits(process.versions.node) ? '' : findOwnNode()
  if (!name) return console.log(bin)
  const script = path.join(__dirname, `${name}.mjs`)
  return bin ? runOn(bin, script) : import(pathToFileURL(script).href)
}

main().catch((error) => {
  console.error(error.message)
  process.exitCode = 1
})
