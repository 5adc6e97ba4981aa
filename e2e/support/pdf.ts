import fs from 'node:fs'
import { extractText } from 'unpdf'

/** Each page ends in a form feed. */
export async function textOfPdf(file: string): Promise<string> {
  const { text } = await extractText(new Uint8Array(fs.readFileSync(file)))
  return text.map((page) => `${page}\f`).join('')
}
