import { InvalidArgumentError, Option, type Command } from 'commander'
import type { BookSite, DatedDelivery, ReadOptions } from '../contract/reading'
import { readUserFile } from '../disk/user-files'
import { readDeliveries } from '../formats/deliveries/read'
import { QuestionError } from '../formats/question'
import { addSeriesOptions, givenOptions, withFlags } from './series-options'
import { warn } from './terminal'

export type DemandOptions = { demand?: string; demandPast?: string; demandProduct?: ReadOptions['products'] }

function addMeaning(text: string, earlier: ReadOptions['products']): ReadOptions['products'] {
  const [, name, id] = /^(.+)=(.+)$/.exec(text) ?? []
  if (!id) throw new InvalidArgumentError('Write it as NAME=ID, or as NAME=none to leave its lines out.')
  return { ...earlier, [name.trim()]: id.trim() === 'none' ? null : id.trim() }
}

export function addDemandOption(command: Command): Command {
  command.option('--demand <file>', "dated deliveries, added to the site's demand")
  return addSeriesOptions(command, 'demand').addOption(
    new Option('--demand-product <name=id>', "the site's product that a name stands for, or none; may be repeated")
      .argParser(addMeaning)
      .helpGroup('Reading --demand:'),
  )
}

/** Empty without `--demand`. A delivery before `firstDay` is refused, unless `--demand-past skip` is given. */
export async function loadDemand(options: DemandOptions, site: BookSite, firstDay?: string): Promise<DatedDelivery[]> {
  if (!options.demand) return []
  const given = { ...givenOptions('demand', options), products: options.demandProduct }
  try {
    const { deliveries, reading } = await readDeliveries(await readUserFile(options.demand), site, given, firstDay)
    for (const text of reading.notes) warn(`--demand: ${text}`)
    return deliveries
  } catch (error) {
    throw error instanceof QuestionError ? withFlags(error, 'demand') : error
  }
}
