import { execFileSync } from 'node:child_process'

/** Tests of the command line run the built one, so it is built once, before any of them starts. */
export default function buildFirst() {
  execFileSync(process.execPath, ['scripts/build-cli.mjs'])
}
