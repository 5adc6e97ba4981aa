import fs from 'node:fs'
import ExcelJS from 'exceljs'
import Papa from 'papaparse'
import { WORKS } from '../tests/window/works-site'
import { chooseFromMenu, exportOrder, goTo, planDay } from './support/day'
import { textOfPdf } from './support/pdf'
import { expect, test } from './support/test'
import { importSun, openWorks } from './support/works'

const NAMES = { site: '=1+1 <kbd>Works</kbd>', product: '@A1<kbd>P', machine: '-1<kbd>M', file: '=2+2 <kbd>.csv' }

test('names that look like HTML or formulas stay text', async ({ sunmill }) => {
  test.skip(process.platform === 'win32', 'Windows allows no such file name.')
  const site = { ...structuredClone(WORKS), name: NAMES.site }
  site.products[0].name = NAMES.product
  site.machines[0].name = NAMES.machine
  const page = await openWorks(sunmill, site)
  // Had a name been taken for markup, its element would be there.
  const expectOnlyText = () => expect(page.locator('kbd', { hasText: /^(Works|P|M|\.csv)/ })).toHaveCount(0)

  await importSun(sunmill, NAMES.file)
  for (const name of [NAMES.site, NAMES.product, NAMES.file]) await expect(page.locator('body')).toContainText(name)
  await expectOnlyText()
  await planDay(page)
  await expectOnlyText()

  const workbook = await new ExcelJS.Workbook().xlsx.readFile(await exportOrder(sunmill))
  const cells: ExcelJS.Cell[] = []
  workbook.eachSheet((sheet) => sheet.eachRow((row) => row.eachCell((cell) => cells.push(cell))))
  for (const name of Object.values(NAMES)) expect(cells.map(({ text }) => text).join('\n')).toContain(name)
  expect(cells.filter(({ formula }) => formula && !/^SUM\([A-Z]+\d+:[A-Z]+\d+\)$/.test(formula))).toEqual([])

  await chooseFromMenu(page, 'Other exports', 'Order as CSV')
  const fields = Papa.parse<string[]>(fs.readFileSync(await sunmill.saved(), 'utf8')).data.flat()
  expect(fields.length).toBeGreaterThan(24)
  expect(fields.filter((field) => /^[=+@-]/.test(field) && Number.isNaN(Number(field)))).toEqual([])

  await chooseFromMenu(page, 'Other exports', 'Shift sheet as PDF')
  const printed = await textOfPdf(await sunmill.saved())
  for (const name of [NAMES.site, NAMES.product, NAMES.machine]) expect(printed).toContain(name)

  await goTo(page, 'Intraday')
  await expect(page.locator('main')).toContainText(NAMES.machine)
  await expectOnlyText()
})
