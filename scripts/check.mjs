// Installs what is missing, and runs every check that is not a test.
import { installPackages } from './lib/install.mjs'
import { attemptAside } from './lib/run.mjs'

installPackages()
const checks = ['format:check', 'lint', 'types', 'layers']
const passed = await Promise.all(checks.map((name) => attemptAside('npm', ['run', name])))
const failed = checks.filter((_, k) => !passed[k])
console.log(
  failed.length ? `These checks failed: ${failed.join(', ')}` : 'Format, lint, types and layers are in order.',
)
process.exitCode = failed.length ? 1 : 0
