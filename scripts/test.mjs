// Installs what is missing, builds, and runs the unit tests and the tests of the window.
// Arguments choose files by a part of their path.
import fs from 'node:fs'
import path from 'node:path'
import { findElectron } from './lib/electron.mjs'
import { FOR_TESTS, installPackages, installSystem } from './lib/install.mjs'
import { attempt, root, run } from './lib/run.mjs'

const REPORT = '.cache/report.json'
const filters = process.argv.slice(2)
const total = { passed: 0, failed: 0, skipped: 0 }

function runSuite(args, mayBeEmpty, count) {
  const report = path.join(root, REPORT)
  fs.rmSync(report, { force: true })
  const succeeded = attempt('npx', [...args, ...(filters.length ? [mayBeEmpty, ...filters] : [])], {
    env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report },
  })
  const [passed, failed, skipped] = fs.existsSync(report)
    ? count(JSON.parse(fs.readFileSync(report, 'utf8')))
    : [0, 1, 0]
  total.passed += passed
  total.skipped += skipped
  // A file that does not load fails no test, and must still count.
  total.failed += Math.max(failed, succeeded ? 0 : 1)
}

installPackages()
installSystem(FOR_TESTS)
findElectron()
run('npm', ['run', '--silent', 'build'])
runSuite(
  ['vitest', 'run', '--reporter=default', '--reporter=json', `--outputFile.json=${REPORT}`],
  '--passWithNoTests',
  (report) => [report.numPassedTests, report.numFailedTests, report.numPendingTests],
)
runSuite(['playwright', 'test', '--reporter=list,json'], '--pass-with-no-tests', ({ stats }) => [
  stats.expected,
  stats.unexpected + stats.flaky,
  stats.skipped,
])

console.log(`${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`)
process.exitCode = total.failed || !total.passed ? 1 : 0
