// Installs what is missing, and runs every check that is not a test.
import { installPackages } from './lib/install.mjs'
import { attempt } from './lib/run.mjs'

installPackages()
const failed = ['format:check', 'lint', 'types', 'layers'].filter((name) => !attempt('npm', ['run', name]))
console.log(
  failed.length ? `These checks failed: ${failed.join(', ')}` : 'Format, lint, types and layers are in order.',
)
process.exitCode = failed.length ? 1 : 0
