import type { Command } from 'commander'
import { version } from '../../package.json'
import { InputError } from '../core/errors'
import type { PlanEffort, StrategyName } from '../core/methods'
import { daysOf, inputOver, type DayInput } from '../core/model/input'
import { orderOf, type Step } from '../core/model/schedule'
import { sum } from '../core/numbers'
import type { Plan } from '../core/plan/plan'
import type { WeekPlan } from '../core/plan/week'
import { planDays } from '../core/planning/plan-days'
import { writeUserFile } from '../disk/user-files'
import { exportOrder } from '../formats/export/order'
import { loadDay, type LoadedDay } from './day-inputs'
import { addDayOptions, type DayOptions } from './day-options'
import { costParts, money, stepTable, warnOf } from './day-report'
import { daysOption, effortOption, strategyOption } from './method-options'
import { addOrderFileOptions, checkOrderFiles, writeOrderFiles, type OrderFileOptions } from './order-files'
import { figure, print, printJson, warn, watchProgress } from './terminal'
import { planJson } from './released-json'
import { weekText } from './week-report'
import { withPool } from './with-pool'

export type PlanCommandOptions = DayOptions & {
  strategy: StrategyName
  effort: PlanEffort
  orders?: string
  limitPrices?: boolean
  carriesOver?: boolean
}

export const addPlanOptions = (command: Command): Command =>
  addDayOptions(command)
    .addOption(strategyOption('auto'))
    .addOption(effortOption('normal'))
    .option('--orders <file>', 'write the order as .xlsx or .csv', checkOrdersName)

function checkOrdersName(file: string): string {
  if (/\.(xlsx|csv)$/i.test(file)) return file
  throw new InputError(`--orders cannot write "${file}". Give a name that ends in .xlsx or .csv.`)
}

export async function writeOrders(
  options: PlanCommandOptions,
  { day, files }: LoadedDay,
  plan: Partial<WeekPlan> & { steps: Step[] },
): Promise<void> {
  const { orders, strategy, seed } = options
  if (!orders) return
  const laterDays = (plan.days ?? []).flatMap((each, k) =>
    k && each.ordered
      ? [{ day: inputOver(day, [daysOf(day)[k]], each.opening), steps: each.steps, limitPrices: each.limitPrices }]
      : [],
  )
  const { bytes } = await exportOrder({
    ...(laterDays.length > 0 && { laterDays }),
    day,
    steps: plan.steps,
    limitPrices: options.limitPrices ? plan.limitPrices : undefined,
    assumptions: { strategy, seed, version, files, caution: plan.caution, expectedCost: plan.expectedCost },
    format: /\.csv$/i.test(orders) ? 'csv' : 'xlsx',
  })
  await writeUserFile(orders, bytes)
}

export function registerPlan(program: Command): void {
  const command = program.command('plan').description("choose tomorrow's purchases and production")
  addOrderFileOptions(addPlanOptions(command))
    .addOption(daysOption('days', 'how many days the plan covers'))
    .addOption(daysOption('order-days', 'how many of them are ordered'))
    .option('--carries-over', 'another day follows, so auto values charge that is left at midnight')
    .option('--limit-prices', 'add a limit price per period to the order')
    .action(runPlan)
}

async function runPlan(
  options: PlanCommandOptions & OrderFileOptions & { days: number; orderDays: number },
): Promise<void> {
  const { strategy, caution, seed, effort, carriesOver, orderDays } = options
  if (orderDays > options.days)
    throw new InputError(`--order-days ${orderDays} is more than the plan's days. Add --days ${orderDays} or more.`)
  const [loaded, plan] = await withPool(async (pool) => {
    const loaded = await loadDay(options, options.days)
    checkOrderFiles(options, loaded.day.site)
    const request = {
      day: loaded.day,
      strategy,
      caution,
      seed,
      effort,
      carriesOver,
      orderDays,
      priceScenarios: loaded.outlook.priceScenarios,
    }
    return [loaded, await planDays(request, pool, watchProgress(), { interimPlans: false })] as const
  })
  const { day } = loaded
  if (plan.week) {
    for (const { date, shortfalls } of plan.days) warnOf(day.site, { shortfalls, warnings: [] }, `${date}: `)
    warnOf(day.site, { shortfalls: [], warnings: plan.week.warnings })
  } else warnOf(day.site, plan)
  for (const note of plan.notes ?? []) warn(note)
  await writeOrders(options, loaded, plan)
  await writeOrderFiles(options, loaded, plan)
  if (options.json) printJson(planJson(day, plan))
  else print([...planText(day, plan), ...weekText(day.site, plan)])
}

function planText({ site, date, estimated }: DayInput, plan: Plan): string[] {
  const { expected, lowerBound, cautionEffect } = plan
  const lines = [
    `Bought ahead: ${figure(sum(orderOf(plan.steps)), 3)} MWh`,
    `Cost on the mean sun: ${money(site, plan.cost)}`,
    ...costParts(site, plan),
    `Expected cost: ${money(site, expected.mean)} ± ${money(site, expected.high - expected.mean)} (${expected.days} sampled ${expected.days === 1 ? 'day' : 'days'}${expected.coversPrices ? ' of sun and prices' : ''}, ${expected.controller})`,
    plan.savingOnPriceBlind &&
      `Saving a day against making the same goods with no regard to price: ${money(site, plan.savingOnPriceBlind.mean)}`,
    lowerBound !== undefined &&
      `Lower bound on the ${plan.boundOn}${estimated?.prices ? ' at the forecast prices' : ''}: ${money(site, lowerBound)}`,
    plan.boundIsWeak && 'That bound lets runs and changeovers be divided, so the best plan may cost much more.',
    cautionEffect &&
      `Caution costs ${money(site, cautionEffect.extraOnAverage.mean)} on average, and saves ${money(site, cautionEffect.savedOnWorstTenth)} on the worst tenth of days`,
    plan.leftoverValuePerMwh && `Charge left at midnight counts as ${money(site, plan.leftoverValuePerMwh)} a MWh`,
    plan.why,
  ]
  const title = `${site.name}, ${date} (${site.timeZone}), strategy ${plan.strategy}`
  return [title, '', ...stepTable(site, plan.steps), '', ...lines.filter((line) => typeof line === 'string')]
}
