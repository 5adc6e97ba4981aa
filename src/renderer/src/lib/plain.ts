import { toRaw } from 'vue'

/** A deep copy without Vue's proxies, which cannot cross to another process. */
export function plain<Value>(value: Value): Value {
  const raw: unknown = toRaw(value)
  if (typeof raw !== 'object' || raw === null || ArrayBuffer.isView(raw)) return raw as Value
  if (Array.isArray(raw)) return raw.map(plain) as Value
  return Object.fromEntries(Object.entries(raw).map(([key, item]) => [key, plain(item)])) as Value
}

/** Whether two pieces of plain data say the same, whatever the order of their keys. */
export function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false
  const [left, right] = [new Map(Object.entries(a)), new Map(Object.entries(b))]
  return [...new Set([...left.keys(), ...right.keys()])].every((key) => sameData(left.get(key), right.get(key)))
}
