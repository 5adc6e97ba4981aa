import { methodName, type Comparison, type Method } from '../../../../core/studies/compare/comparison'
import { CONTROLLER_TEXT, STRATEGY_TEXT } from '../../lib/methods'

export const labelOf = ({ strategy, controller }: Method): string =>
  `${STRATEGY_TEXT[strategy].name} + ${CONTROLLER_TEXT[controller].name}`

/** The verdict with the window's names for the methods in place of the command line's. */
export const verdictOf = ({ verdict = '', rows }: Comparison): string =>
  rows.reduce((text, row) => text.replace(methodName(row), labelOf(row)), verdict)
