/** What a planner calls a product or a machine. */
export const nameOf = (item: { id: string; name?: string }): string => item.name || item.id

export const nameIn = (items: readonly { id: string; name?: string }[], id: string): string =>
  nameOf(items.find((item) => item.id === id) ?? { id })

/** "a, b and c". */
export const listText = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items)
