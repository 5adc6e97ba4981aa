import { figure } from '../../src/cli/terminal'
import type { DayResult } from '../../src/core/model/schedule'
import { mean } from '../../src/core/numbers'
import type { Plan } from '../../src/core/plan/plan'
import { CASES, fileOf, inputsOf, knownOf, openCase, ORDINARY_CASES } from './cases'
import { cbcMeanDay, hasCbc } from './cbc'
import { measureNode, sunmill, type Measured } from './measure'
import type { PlainRun } from './plain'

/** The plain pipeline, Sunmill's command line and CBC, one after the other. */
export async function plans(plainDays: number): Promise<string[][]> {
  const plain = await measureNode<PlainRun>(['--import', 'tsx', 'bench/speed/plain.ts', String(plainDays)])
  const plainDay = plain.value.secondsPerDay
  const rows = [['Work', 'Seconds', 'Times as fast as a plain day', 'Peak MB', '÷ plain MB', 'Result']]
  const add = (work: string, { seconds, peakMb }: Omit<Measured<unknown>, 'value'>, result: string): void =>
    void rows.push([
      work,
      figure(seconds, 2),
      figure(plainDay / seconds, 1),
      figure(peakMb),
      figure(peakMb / plain.peakMb, 2),
      result,
    ])
  add('cement: a plain day', { ...plain, seconds: plainDay }, `mean of ${plainDays} days`)

  for (const name of CASES) {
    const { meanDayBest, relaxedBound = NaN } = knownOf(name)
    const plan = (strategy: string): Promise<Measured<Plan>> =>
      sunmill(['plan', ...inputsOf(name), '--strategy', strategy])
    const ev = await plan('ev')
    add(`${name}: ev plan`, ev, `${figure(ev.value.cost / meanDayBest, 4)} of the best known`)
    if (hasCbc()) {
      const cbc = await cbcMeanDay((await openCase(name)).day, ev.seconds)
      add(
        `${name}: CBC`,
        cbc,
        Number.isNaN(cbc.value) ? 'no plan' : `${figure(cbc.value / meanDayBest, 4)} of the best known`,
      )
    } else rows.push([`${name}: CBC`, '', '', '', '', 'skipped: install coinor-cbc'])
    for (const strategy of name === 'cement' ? ['sddp', 'auto'] : ['auto']) {
      const run = await plan(strategy)
      add(
        `${name}: ${strategy} plan`,
        run,
        `bound ${figure((run.value.lowerBound ?? NaN) / relaxedBound, 4)} of the relaxation's best`,
      )
    }
  }

  const run = await sunmill<{ days: DayResult[] }>([
    'simulate',
    ...inputsOf('cement'),
    '--actual',
    fileOf('cement', 'actual.csv'),
  ])
  const costs = run.value.days.map((day) => day.cost)
  const against = (others: number[]): string => figure(mean(costs.slice(0, others.length)) / mean(others), 4)
  const recorded = knownOf('cement').plainCosts ?? []
  add(
    `cement: auto plan and ${costs.length} days`,
    run,
    `cost ${against(recorded)} of the recorded plain days, ${against(plain.value.costs)} of this run's`,
  )
  return rows
}

/** Whole commands on plants with a machine history. CBC gets the mean day's MILP for as long as `ev` took. */
export async function ordinaryPlans(): Promise<string[][]> {
  const rows = [['Case', 'Work', 'Seconds', 'Peak MB', 'Mean day ÷ best known', 'Expected cost, EUR']]
  const works = [
    ['--effort', 'quick'],
    ['--strategy', 'ev'],
    ['--strategy', 'auto'],
  ]
  for (const name of [...ORDINARY_CASES, 'food'] as const) {
    const add = (work: string, { seconds, peakMb }: Measured<unknown>, cost: number, expected = ''): void => {
      const ratio = name === 'food' ? '' : Number.isNaN(cost) ? 'no plan' : figure(cost / knownOf(name).meanDayBest, 4)
      rows.push([name, work, figure(seconds, 1), figure(peakMb), ratio, expected])
    }
    const inputs = name === 'food' ? ['--example', name, '--carries-over'] : inputsOf(name)
    let evSeconds = 0
    for (const work of works) {
      const run = await sunmill<Plan>(['plan', ...inputs, ...work])
      add(`\`${work.join(' ')}\``, run, run.value.cost, figure(run.value.expectedCost))
      if (work.includes('ev')) evSeconds = run.seconds
    }
    if (name === 'food' || !hasCbc()) continue
    const cbc = await cbcMeanDay((await openCase(name)).day, evSeconds)
    add('CBC', cbc, cbc.value)
  }
  return rows
}
