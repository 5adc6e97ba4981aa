import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readPrices, readSolar } from '../../src/formats/read'
import { SITE } from './support'

const bytesOf = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url))

// Made-up values in the layouts of public downloads.
test.each(JSON.parse(bytesOf('expected.json').toString()))('$file', async (sample) => {
  const { file, kind, zone, date, stepMinutes, currency = 'EUR', options, value } = sample
  const site = { ...SITE, timeZone: zone, stepMinutes, currency }
  const given = options.length ? { [options[0].slice(2)]: options[1] } : {}
  const source = await (kind === 'pv' ? readSolar : readPrices)({ name: file, bytes: bytesOf(file) }, site, given)
  const day = source.day(date)
  expect(day.value ?? day).toEqual(value.map((each) => expect.closeTo(each, 2)))
})
