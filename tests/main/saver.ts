// Saves one version after another, and prints the number of each once it is saved.
import fs from 'node:fs'
import { DocumentStore } from '../../src/main/data/store'
import { LARGE, numbered } from './numbered'

async function saveForever(folder: string, first: number) {
  const store = new DocumentStore(folder, async () => false)
  await store.open()
  for (let number = first; number < first + 10_000; number++) {
    await store.save('settings', 'app', numbered(number, LARGE))
    fs.writeSync(1, `${number}\n`)
  }
}

void saveForever(process.argv[2], Number(process.argv[3]))
