import type { Arrival, FolderFile, Inbox } from '../../../contract/inbox'
import { messageOf } from '../../../contract/outcome'
import { InputError } from '../../../core/errors'
import { cutOff, kindOf, newDoubts } from '../../../workflow/inbox/sorting'
import { readAsBefore } from './read'
import { takeContents } from './take'

/** Takes a file in, or says why it must wait. Gives `'seen'` for one that was only touched, and nothing to try it later. */
export async function receive(
  siteId: string,
  inbox: Inbox,
  { id, name }: FolderFile,
): Promise<Arrival | 'seen' | undefined> {
  const outcome = await window.sunmill.readArrival(siteId, id)
  const kind = kindOf(inbox, name)
  const file = outcome.status === 'done' ? outcome.value : undefined
  const arrival = { id, name, kind, hash: file?.hash ?? '', at: new Date().toISOString(), dates: [] }
  const wait = (text: string, doubts?: string[]): Arrival => ({ ...arrival, status: 'waiting', text, doubts })
  if ('message' in outcome) return wait(outcome.message)
  if (!file) return undefined
  const last = inbox.arrivals.find((other) => other.name === name)
  if (last?.hash === file.hash && last.status !== 'waiting') return 'seen'
  const twin = inbox.arrivals.find(({ hash, status }) => hash === file.hash && status === 'taken')
  if (twin) return wait(`It is the same as ${twin.name}, which was taken in before. Should it be taken in again?`)
  if (!kind) return wait('Its name does not say what it holds. What is it?')
  try {
    const { reading, question, value } = await readAsBefore(siteId, kind, file)
    if (question) return wait(question.message)
    const doubts = newDoubts(inbox, name, [...reading.notes, ...cutOff(file)])
    if (doubts.length) return wait(`${doubts.join(' ')} Is it right like this?`, doubts)
    const note = [reading.sentence, ...reading.notes].join(' ')
    return {
      ...arrival,
      status: 'taken',
      text: note,
      dates: await takeContents(siteId, id, value, { name: file.name, note }),
    }
  } catch (error) {
    // One file must not hold up those behind it.
    if (!(error instanceof InputError)) console.error(error)
    return wait(messageOf(error))
  }
}
