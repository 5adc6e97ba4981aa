import { setFlagsFromString } from 'node:v8'

/**
 * Node 20 spends much of a short command's work on optimising code that is hardly run again, on the cores that the
 * solver threads need. Other versions name these flags otherwise, and keep their own settings.
 */
export function optimiseLater(): void {
  if (process.versions.v8.startsWith('11.3.'))
    setFlagsFromString('--wasm-tiering-budget=300000000 --interrupt-budget=1000000')
}
