import type { ReadOption } from '../../contract/reading'
import { ask, quote, quoteAll, type QuestionError } from '../question'
import { squash, wordsOf } from '../table/words'

/** The names that equal `wanted`, or else those that hold it, whatever their case and punctuation. */
export function matching(names: string[], wanted: string): string[] {
  const [words, letters] = [wordsOf(wanted), squash(wanted)]
  const tests: ((name: string) => boolean)[] = [
    (name) => name === wanted,
    (name) => letters !== '' && squash(name) === letters,
    (name) => letters !== '' && squash(name.replace(/[[(].*/, '')) === letters,
    (name) => letters !== '' && ` ${wordsOf(name)} `.includes(` ${words} `),
    (name) => letters !== '' && squash(name).includes(letters),
  ]
  return tests.map((test) => names.filter(test)).find((found) => found.length) ?? []
}

type NamingOption = Extract<ReadOption, 'sheet' | 'series' | 'column' | `${string}Column`>

export const askWhich = (message: string, option: NamingOption, names: string[]): QuestionError =>
  ask(
    `${message}: ${quoteAll(names)}.`,
    [option],
    names.map((name) => ({ label: name, options: { [option]: name } })),
  )

/** The one name that the user means. */
export function pickName(names: string[], wanted: string, option: NamingOption): string {
  const found = matching(names, wanted)
  const thing = option.endsWith('olumn') ? 'column' : option
  if (found.length === 1) return found[0]
  throw found.length
    ? askWhich(`${quote(wanted)} fits more than one ${thing}`, option, found)
    : askWhich(`No ${thing} is called ${quote(wanted)}. The file has`, option, names)
}
