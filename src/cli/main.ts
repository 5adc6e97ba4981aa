import { Command, CommanderError } from 'commander'
import { version } from '../../package.json'
import { InputError } from '../core/errors'
import { registerBacktest } from './backtest'
import { registerCompare } from './compare'
import { registerForecast } from './forecast'
import { registerPlan } from './plan'
import { registerRead } from './read'
import { registerSchema } from './schema'
import { registerSimulate } from './simulate'
import { registerSize } from './size'

const program = new Command('sunmill')
  .description('Plans production and energy purchases together, under an uncertain sun.')
  .version(version)
  .showHelpAfterError('Add --help to see the options.')
  .exitOverride()

registerPlan(program)
registerSimulate(program)
registerCompare(program)
registerBacktest(program)
registerSize(program)
registerForecast(program)
registerRead(program)
registerSchema(program)

/** 0: done. 2: bad input. 1: anything else. */
function exitStatusOf(error: unknown): number {
  // Commander has already said what was wrong.
  if (error instanceof CommanderError) return error.exitCode && 2
  process.stderr.write(`sunmill: ${error instanceof Error ? error.message : String(error)}\n`)
  return error instanceof InputError ? 2 : 1
}

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))
program.parseAsync().catch((error: unknown) => (process.exitCode = exitStatusOf(error)))
