// Runs in a mount namespace of its own. Saves to a small disk that is then full or read-only, and prints what happened.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { DocumentStore } from '../../src/main/data/store'
import { outcomeOf } from '../../src/main/outcome'
import { writeUserFile } from '../../src/disk/user-files'
import { LARGE, numbered } from './numbered'

async function main(disk: string, fault: string) {
  execFileSync('mount', ['-t', 'tmpfs', '-o', 'size=1m', 'tmpfs', disk])
  const [data, order, filler] = ['data', 'order.xlsx', 'filler'].map((name) => path.join(disk, name))
  const store = new DocumentStore(data, async () => false)
  const onDisk = async () => (await new DocumentStore(data, async () => false).load('settings', 'app'))?.siteId
  await store.save('settings', 'app', numbered(1))
  fs.writeFileSync(order, 'old order')

  // The room that is left takes the start of a file, but not all of it.
  if (fault === 'full') fs.writeFileSync(filler, Buffer.alloc(950_000))
  else execFileSync('mount', ['-o', 'remount,bind,ro', disk])
  const during = {
    save: await outcomeOf(() => store.save('settings', 'app', numbered(2, LARGE))),
    export: await outcomeOf(() => writeUserFile(order, Buffer.alloc(LARGE * 2))),
    onDisk: await onDisk(),
    inMemory: (await store.load('settings', 'app'))?.siteId,
    order: fs.readFileSync(order, 'utf8'),
    files: fs
      .readdirSync(disk, { recursive: true })
      .filter((name) => name !== 'filler')
      .sort(),
  }

  if (fault === 'full') fs.rmSync(filler)
  else execFileSync('mount', ['-o', 'remount,bind,rw', disk])
  await store.saveUnsaved()
  console.log(JSON.stringify({ ...during, afterRepair: await onDisk() }))
}

void main(process.argv[2], process.argv[3])
