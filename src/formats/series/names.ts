import type { ReadOption } from '../../contract/reading'
import { ask, quote, quoteAll, type QuestionError } from '../question'
import { squash, wordsOf } from '../table/words'

/**
 * Whether the letters stand in a name, other than inside a code. A word with a digit is one: `BE` is not in `0f3be7`,
 * nor `node 1` in `node 12`. `DK` does name `DK1`, and a short part must start a word.
 */
function holdsPart(name: string, letters: string): boolean {
  const words = wordsOf(name).split(' ')
  const whole = words.join('')
  const cutsCode = (place: number, isStart: boolean): boolean => {
    let left = place
    const word = words.find(({ length }) => (left -= length) < 0) ?? ''
    const within = left + word.length
    if (within === 0) return false
    if (!/\d/.test(word)) return isStart && /^[a-z]{1,3}$/.test(letters)
    const [, stem = ''] = /^(\p{L}+)\d{1,2}$/u.exec(word) ?? []
    return within > stem.length || (isStart && letters.length < 4)
  }
  for (let at = whole.indexOf(letters); at >= 0; at = whole.indexOf(letters, at + 1))
    if (!cutsCode(at, true) && !cutsCode(at + letters.length, false)) return true
  return false
}

/** The names that equal `wanted`, or else those that hold it, whatever their case and punctuation. */
export function matching(names: string[], wanted: string): string[] {
  const [words, letters] = [wordsOf(wanted), squash(wanted)]
  const tests: ((name: string) => boolean)[] = [
    (name) => name === wanted,
    (name) => letters !== '' && squash(name) === letters,
    (name) => letters !== '' && squash(name.replace(/[[(].*/, '')) === letters,
    (name) => letters !== '' && ` ${wordsOf(name)} `.includes(` ${words} `),
    (name) => letters !== '' && holdsPart(name, letters),
    (name) => letters !== '' && words.split(' ').every((word) => wordsOf(name).split(' ').includes(word)),
  ]
  return tests.reduce<string[]>((found, test) => (found.length ? found : names.filter(test)), [])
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
