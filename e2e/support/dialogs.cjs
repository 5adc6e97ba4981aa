// Loaded into main ahead of the app. Playwright cannot reach native dialogs, so each waits here for the test's answer.
const { dialog } = require('electron')

const waiting = { showOpenDialog: [], showSaveDialog: [], showMessageBox: [] }
for (const kind of Object.keys(waiting)) {
  dialog[kind] = (...args) => new Promise((answer) => waiting[kind].push({ options: args.at(-1), answer }))
}
globalThis.waitingDialogs = waiting
