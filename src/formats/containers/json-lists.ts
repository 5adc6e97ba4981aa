import { checkLimit } from '../limits'
import { isNumber } from '../table/numbers'
import { PERIODS_IN_A_DAY } from '../table/reshape'
import { most, toCell, type Grid } from '../table/table'
import { says } from '../table/words'
import { numericStamp, parseStamp } from '../time/stamp'
import { isObject, type JsonObject } from './json'
import { detailsOf, withDetails, type Detail } from './json-details'
import { parallelRecords, recordsGrid } from './json-grids'

/** A value somewhere in the document, with the day, the area or the like of the entries that it lies in. */
interface Nested {
  value: unknown
  inherited: JsonObject
}

const MOST_KEYS = 1000

const isBranch = (value: unknown): value is object => typeof value === 'object' && value !== null
const isPlainList = (value: unknown): value is unknown[] => Array.isArray(value) && !value.some(isBranch)
const isTime = (value: unknown): boolean =>
  parseStamp(toCell(value))?.clock !== undefined || numericStamp(toCell(value))?.exact === true
const isInstant = (value: unknown): boolean =>
  isTime(value) && (parseStamp(toCell(value)) ?? numericStamp(toCell(value)))?.date !== undefined

/** The records of a list, of an object keyed by time, or of lists that run side by side. `name` is the value's key. */
function recordsOf(value: unknown, name: string): unknown[] | undefined {
  if (Array.isArray(value) && most(value, isBranch)) return value
  if (isPlainList(value))
    return PERIODS_IN_A_DAY.includes(value.length) && most(value, (item) => isNumber(toCell(item)) && !isTime(item))
      ? value.map((item, at) => ({ period: at + 1, [name || 'value']: item }))
      : undefined
  if (!isObject(value)) return undefined
  const pairs = Object.entries(value)
  if (most(pairs.slice(0, 50), ([key]) => isTime(key)))
    return pairs.map(([time, inner]) => (isObject(inner) ? { time, ...inner } : { time, value: inner }))
  const names = value.columns ?? value.fields ?? value.headers
  const rows = pairs.find(([, list]) => Array.isArray(list) && most(list, isPlainList, 1))?.[1]
  if (isPlainList(names) && Array.isArray(rows) && rows[0].length === names.length)
    return rows.map((row, k) => ({
      ...(isPlainList(value.index) && { index: value.index[k] }),
      ...Object.fromEntries(names.map((key, at) => [key, row[at]])),
    }))
  const lists = pairs.filter(([, list]) => isPlainList(list) && list.length > 2)
  return lists.length > 1 ? parallelRecords(Object.fromEntries(lists)) : undefined
}

/** What an entry passes on to the lists in it: its texts and its place in time, but not its sums and averages. */
function labelsOf(entry: JsonObject, prefix = ''): JsonObject {
  const labels = Object.entries(entry).flatMap(([key, value]): [string, unknown][] => {
    if (isObject(value)) return prefix ? [] : Object.entries(labelsOf(value, `${key} `)).slice(0, 20)
    const places = says.time(key) || says.slot(key) || says.label(key) || /^(year|month)$/i.test(key)
    const isLabel = !isNumber(toCell(value)) || isInstant(value) || (places && !says.price(key) && !says.total(key))
    return isBranch(value) || isTime(key) || !isLabel ? [] : [[prefix + key, value]]
  })
  return Object.fromEntries(labels)
}

/** Records that have instants of their own take no others from above. */
function inheriting(records: unknown[], inherited: JsonObject): Nested[] {
  const timed = isBranch(records[0]) && Object.values(records[0]).some(isInstant)
  const kept = Object.entries(inherited).filter(
    ([, value]) => !timed || !(isTime(value) || parseStamp(toCell(value))?.date),
  )
  checkLimit('cells', records.length * kept.length)
  const labels = Object.fromEntries(kept)
  return records.map((value) => ({ value, inherited: labels }))
}

/** The lists in objects that stand at the same path. Those under the same key make one grid. */
function gridsInside(nodes: Nested[], path: string, details: Detail[], areEntries: boolean): Grid[] {
  const children = new Map<string, Nested[]>()
  const holdsList = (value: unknown): boolean =>
    Array.isArray(value) || (isObject(value) && Object.entries(value).some(([key, at]) => isTime(key) || holdsList(at)))
  for (const node of nodes) {
    if (!isObject(node.value)) continue
    const branches = Object.entries(node.value).filter(([, value]) => holdsList(value))
    const inherited = areEntries && branches.length ? { ...node.inherited, ...labelsOf(node.value) } : node.inherited
    for (const [key, value] of branches)
      if (!children.get(key)?.push({ value, inherited }) && children.size < MOST_KEYS)
        children.set(key, [{ value, inherited }])
  }
  return [...children].flatMap(([key, inner]) => gridsAt(inner, path ? `${path}.${key}` : key, details, areEntries))
}

function gridsAt(nodes: Nested[], path: string, outer: Detail[], inList: boolean): Grid[] {
  const [{ value: first }] = nodes
  const details = isObject(first) && !inList ? [...outer, ...detailsOf(first)] : outer
  const name = path.slice(path.lastIndexOf('.') + 1)
  const entries = nodes.flatMap(({ value, inherited }) =>
    inheriting(
      recordsOf(value, name) ?? [],
      inList && isObject(value) ? { ...inherited, ...labelsOf(value) } : inherited,
    ),
  )
  if (!entries.length) return gridsInside(nodes, path, details, inList)
  checkLimit('rows', entries.length)
  const records = entries.map(({ value, inherited }) =>
    isBranch(value) && Object.keys(inherited).length ? { ...inherited, ...fieldsOf(value) } : value,
  )
  const own = { ...withDetails(recordsGrid(records), details), sheet: path || undefined }
  // An entry may itself be lists side by side, as where each area has its times and its prices.
  const lists = entries.filter(({ value }) => isObject(value) && Object.values(value).filter(isPlainList).length > 1)
  const parallel =
    lists.length && Object.values(lists[0].value ?? {}).some((list) => isPlainList(list) && isTime(list[0]))
  return parallel ? gridsAt(lists, path, details, true) : [own, ...gridsInside(entries, path, details, true)]
}

const fieldsOf = (record: object): object =>
  Array.isArray(record) ? Object.fromEntries(record.map((value, at) => [`Field${at}`, value])) : record

/** Every list in a document that may be a series, at any depth, named by its path. */
export const jsonGrids = (value: unknown): Grid[] => gridsAt([{ value, inherited: {} }], '', [], false)
