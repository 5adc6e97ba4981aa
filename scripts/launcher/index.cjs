// Stands in for Electron's default app, which the npm build lacks: `electron [-r FILE]... FOLDER`.
const path = require('node:path')
const { app } = require('electron')

// Playwright calls this, and Node 18 does not have it.
process.getBuiltinModule ??= require

const args = process.argv.slice(1)
const followsR = (index) => args[index - 1] === '-r'
const folder = path.resolve(args.find((arg, index) => !arg.startsWith('-') && !followsR(index)) ?? '.')
const manifest = require(path.join(folder, 'package.json'))

for (const file of args.filter((_, index) => followsR(index))) require(path.resolve(file))
app.setName(manifest.productName)
app.setVersion(manifest.version)
app.setAppPath(folder)
app.setPath('userData', path.join(app.getPath('appData'), manifest.productName))
require(path.join(folder, manifest.main))
