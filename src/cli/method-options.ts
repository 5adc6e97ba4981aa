import { InvalidArgumentError, Option, type Command } from 'commander'
import { CONTROLLERS, DEFAULT_SEED, PLAN_EFFORTS, STRATEGIES } from '../core/methods'
import type { ControllerName, PlanEffort, StrategyName } from '../core/methods'
import { MOST_DAYS } from '../core/site/schema'
import { numberFrom } from './terminal'

export const seedOption = (): Option =>
  new Option('--seed <n>', 'for the sampled days').argParser(numberFrom(0, 2 ** 31 - 1, true)).default(DEFAULT_SEED)

export const daysOption = (flag: string, help: string): Option =>
  new Option(`--${flag} <1..${MOST_DAYS}>`, help).argParser(numberFrom(1, MOST_DAYS, true)).default(1)

export const strategyOption = (usual: StrategyName): Option =>
  new Option('--strategy <name>', 'how the order is chosen').choices(STRATEGIES).default(usual)

export const effortOption = (usual: PlanEffort): Option =>
  new Option('--effort <level>', 'how long to look for a cheaper plan').choices(PLAN_EFFORTS).default(usual)

export const controllerOption = (usual: ControllerName): Option =>
  new Option('--controller <name>', 'how each step is decided').choices(CONTROLLERS).default(usual)

export const tauOption = (): Option =>
  new Option('--tau <steps>', 'the depth of look-ahead (default: 2)').argParser(numberFrom(1, 100, true))

export const addControlOptions = (command: Command): Command =>
  command
    .addOption(controllerOption('auto'))
    .addOption(tauOption())
    .option('--steady-threshold <money>', 'what a new machine schedule must save', numberFrom(0, Infinity))
    .option('--outlook-update <0..1>', 'how far the sun seen so far moves the outlook', numberFrom(0, 1))

const LISTS = {
  strategy: { flag: 'strategies', known: STRATEGIES },
  controller: { flag: 'controllers', known: CONTROLLERS },
}

/** A list with commas, such as `--strategies ev,sddp`. */
export function namesOption(thing: keyof typeof LISTS, usual: readonly string[]): Option {
  const { flag, known }: { flag: string; known: readonly string[] } = LISTS[thing]
  const parse = (text: string): string[] => {
    const names = text.split(',').map((name) => name.trim())
    const unknown = names.find((name) => !known.includes(name))
    if (unknown === undefined) return [...new Set(names)]
    throw new InvalidArgumentError(
      `"${unknown}" is no ${thing}. Choose from ${known.join(', ')}, with commas between them.`,
    )
  }
  return new Option(`--${flag} <a,b>`, `any of ${known.join(', ')}`).argParser(parse).default(usual, usual.join(','))
}
