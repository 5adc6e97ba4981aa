// Loaded into main ahead of the app. Playwright cannot reach native dialogs, so each waits here for the test's answer.
const electron = require('electron')

const waiting = { showOpenDialog: [], showSaveDialog: [], showMessageBox: [] }
for (const kind of Object.keys(waiting)) {
  electron.dialog[kind] = (...args) => new Promise((answer) => waiting[kind].push({ options: args.at(-1), answer }))
}
globalThis.waitingDialogs = waiting
// Playwright's own handle on Electron needs a newer Node than a packaged Electron 25 has.
globalThis.electron = electron
// Only Linux takes its regional format from the environment.
if (process.platform !== 'linux') electron.app.getSystemLocale = () => process.env.LANGUAGE.replace('_', '-')
