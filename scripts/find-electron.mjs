// Prints where Electron is, as JSON, and installs it if need be.
import { findElectron } from './lib/electron.mjs'

console.log(JSON.stringify(findElectron()))
