import { expect, test } from 'vitest'
import stored from '../../e2e/fixtures/format-1/day/8cb2eb1b_2026-04-16.json'
import { historyDaySchema } from '../../src/contract/history-month'
import { jobInputSchemas } from '../../src/contract/job-inputs'
import { toSettle } from '../../src/workflow/settlement'

test('a day that version 1.0 left waiting to be settled opens, and can be settled', () => {
  const { input, result } = stored.value.plan
  expect(input).not.toHaveProperty('opening')
  const pending = { day: input, steps: result.steps }
  const { settlement } = historyDaySchema.parse({
    settlement: { cost: 1, currency: 'KRW', aheadMwh: 1, intradayMwh: 0, pending },
  })
  const request = toSettle(settlement.pending)
  expect(request.day.demand).toEqual(input.site.demand)
  expect(jobInputSchemas.settle.safeParse(request).error).toBeUndefined()
})
