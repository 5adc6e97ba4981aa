/** XML has no way to hold control characters, half a surrogate pair, U+FFFE or U+FFFF. */
export const NOT_IN_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

/** The same data, with the replacement character for each of those in any of its texts. */
export function legible<Data>(data: Data): Data {
  if (typeof data === 'string') return data.replace(NOT_IN_XML, '\uFFFD') as Data
  if (Array.isArray(data)) return data.map(legible) as Data
  if (typeof data !== 'object' || data === null) return data
  return Object.fromEntries(Object.entries(data).map(([key, inner]) => [key, legible(inner)])) as Data
}
