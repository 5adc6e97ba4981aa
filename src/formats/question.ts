import type { Answer, Question, Reading } from '../contract/reading'
import { InputError } from '../core/errors'

/** A file that cannot be read as it is. The window offers the answers; the command line names the flags. */
export class QuestionError extends InputError {
  constructor(
    readonly question: Question,
    /** What was found before the question came up. */
    readonly reading?: Reading,
  ) {
    super(question.message)
  }
}

export const ask = (message: string, settledBy: Question['settledBy'], answers: Answer[] = []): QuestionError =>
  new QuestionError({ message, settledBy, answers })

/** A user's text inside a message: quoted, on one line, and not too long. */
export function quote(text: string | number | null): string {
  const line = String(text ?? '').replace(/[\s\p{Cc}]+/gu, ' ')
  return `"${line.length > 70 ? `${line.slice(0, 69)}…` : line}"`
}

export function quoteAll(names: string[]): string {
  const shown = names.slice(0, 30).map(quote).join(', ')
  return names.length > 30 ? `${shown} and ${names.length - 30} more` : shown
}

/** A day that the file joins only after its start, as a forecast joins today. */
export class LateStart extends QuestionError {}

/** A table without the kind of column that is looked for. Another sheet may have it. */
export class WrongTable extends QuestionError {}
