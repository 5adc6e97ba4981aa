import { findNodeAtLocation, getNodeValue, parseTree, printParseErrorCode, visit } from 'jsonc-parser'
import { InputError } from '../core/errors'
import { parseSite } from '../core/site/parse'
import { quoted, type SiteFault } from '../core/site/fault'
import type { Site } from '../core/site/schema'
import { decodeText } from './decode'

export const MAX_SITE_BYTES = 1_000_000
const MAX_DEPTH = 20

/** Comments and a comma after the last entry are common in files kept by hand, and mean only one thing. */
const LENIENT = { allowTrailingComma: true }

const REMEDIES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  CommaExpected: 'A comma is missing before this.',
  ColonExpected: 'A colon is missing after the name of the field.',
  PropertyNameExpected: 'The name of a field, in double quotes, belongs here.',
  ValueExpected: 'A value is missing here.',
  CloseBraceExpected: 'A closing } is missing. The file may be cut short.',
  CloseBracketExpected: 'A closing ] is missing. The file may be cut short.',
  EndOfFileExpected: 'The site has already ended. Remove what follows it, or a closing } too many.',
  UnexpectedEndOfString: 'The closing " of this text is missing.',
  InvalidEscapeCharacter: 'Write a backslash in a text as \\\\.',
  InvalidCharacter: 'Remove the tab or control character from this text.',
}

export function readSiteFile(bytes: Uint8Array, name: string): Site {
  if (bytes.length > MAX_SITE_BYTES)
    throw new InputError(
      `${name} is larger than the ${MAX_SITE_BYTES / 1e6} MB that a site file may have. Choose a site file.`,
    )
  // The zone is in ASCII, so it can be read before the code page is known.
  const zone = /"timeZone"\s*:\s*"([^"]*)/.exec(Buffer.from(bytes).toString('latin1'))?.[1]
  const { text } = decodeText(bytes, zone)
  if (!text.trim()) throw new InputError(`${name} is empty. Choose a site file.`)
  checkSyntax(text, name)
  const root = parseTree(text, [], LENIENT)
  const lineOf = ({ path, unknownKey }: SiteFault): number => {
    const full = unknownKey === undefined ? path : [...path, unknownKey]
    const node = root && (findNodeAtLocation(root, full) ?? findNodeAtLocation(root, full.slice(0, -1)))
    return text.slice(0, node?.offset ?? 0).split(/\r\n?|\n/).length
  }
  return parseSite(root && getNodeValue(root), name, lineOf)
}

/** Stops at the first fault, at a field written twice (JSON would keep the last in silence), and at deep nesting. */
function checkSyntax(text: string, name: string): void {
  const refuse = (line: number, column: number, remedy: string): never => {
    throw new InputError(`${name}, line ${line + 1}, column ${column + 1}: ${remedy}`)
  }
  const open: Set<string>[] = []
  const begin = (_offset: number, _length: number, line: number, column: number): void => {
    if (open.push(new Set()) > MAX_DEPTH)
      refuse(line, column, `Brackets nest more than ${MAX_DEPTH} deep. Choose a site file.`)
  }
  const end = (): void => void open.pop()
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(key, _offset, _length, line, column) {
        const keys = open[open.length - 1]
        if (keys.has(key)) refuse(line, column, `The field ${quoted(key)} is written twice. Keep one of the two.`)
        keys.add(key)
      },
      onError(code, offset, length, line, column) {
        const token = text.slice(offset, offset + length)
        if (!text.includes('{'))
          refuse(line, column, 'This is not a site file, which is JSON and starts with {. Choose a site file.')
        if (/\d,$/.test(text.slice(Math.max(0, offset - 2), offset)) && /^\d/.test(token))
          refuse(line, column, 'Write numbers with a decimal point and without separators, like 1250.5.')
        const other = `${quoted(token)} is not JSON. Write text in straight double quotes, and numbers like 1250.5.`
        refuse(line, column, REMEDIES[printParseErrorCode(code)] ?? other)
      },
    },
    LENIENT,
  )
}
