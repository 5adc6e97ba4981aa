import { analyse } from 'chardet'

/** The code pages that are told apart without a byte-order mark. `euc-kr` is the standard's name for CP949. */
const LEGACY: Record<string, string> = {
  'EUC-KR': 'euc-kr',
  Shift_JIS: 'shift_jis',
  'windows-1251': 'windows-1251',
}

/** Node decodes Windows-1252 as Latin-1 in some releases, which loses the euro sign, so 0x80 to 0x9F are mapped here. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ'

/** Text from bytes in UTF-8, UTF-16, Windows-1252 or CP949, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeAs(bytes, wideEncoding(bytes)) ?? decodeAs(bytes, 'utf-8') ?? decodeLegacy(bytes)
  return text.replace(/^(\uFEFF|ï»¿)+/, '')
}

function decodeAs(bytes: Uint8Array, encoding: string | null): string | null {
  if (!encoding) return null
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes)
  } catch {
    return null
  }
}

/** UTF-16 shows in its mark, or in the zero byte that comes with every digit and separator. */
function wideEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const head = bytes.subarray(0, 2000)
  const zeros = [0, 0]
  head.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0))
  if (Math.max(...zeros) <= head.length / 4 || Math.min(...zeros) > head.length / 20) return null
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be'
}

function decodeLegacy(bytes: Uint8Array): string {
  const sample = accentedLines(bytes)
  // A table has too few words for statistics. Hangul comes as runs of byte pairs, which Western accents never form.
  const hangul = /(?:[\xb0-\xc8][\xa1-\xfe]){2}|\d[\xb0-\xc8][\xa1-\xfe]/.test(Buffer.from(sample).toString('latin1'))
  const [best] = analyse(sample)
  const detected = best && best.confidence >= 50 ? LEGACY[best.name] : undefined
  return (
    decodeAs(bytes, detected ?? (hangul ? 'euc-kr' : null)) ??
    Buffer.from(bytes)
      .toString('latin1')
      .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80])
  )
}

/** The stretch that starts shortly before the first byte outside ASCII. */
function accentedLines(bytes: Uint8Array): Uint8Array {
  const first = bytes.findIndex((byte) => byte > 0x7f)
  return bytes.subarray(Math.max(0, first - 200), first + 4000)
}
