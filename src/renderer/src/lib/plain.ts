import { toRaw } from 'vue'

/** A deep copy without Vue's proxies, which cannot cross to another process. */
export function plain<Value>(value: Value): Value {
  const raw: unknown = toRaw(value)
  if (typeof raw !== 'object' || raw === null || ArrayBuffer.isView(raw)) return raw as Value
  if (Array.isArray(raw)) return raw.map(plain) as Value
  return Object.fromEntries(Object.entries(raw).map(([key, item]) => [key, plain(item)])) as Value
}
