import { shallowReactive } from 'vue'
import type { NamedBytes } from '../../../contract/named-bytes'
import type { ReadOption, ReadOptions, ReadResult } from '../../../contract/reading'
import { sameData } from '../../../workflow/same-data'
import { loadDocument, removeDocument, saveDocument } from '../stores/documents'
import { useSites } from '../stores/sites'
import type { ImportKind } from './types'

/** These excuse a fault of one file, or hold for one day. The next file must ask again. */
const FOR_ONE_FILE: ReadOption[] = ['gaps', 'doubled', 'abovePeak', 'exchangeRate', 'past']

export const layoutKey = (siteId: string, kind: ImportKind, layout: string): string => `${siteId}-${kind}-${layout}`

export interface Import<Value> {
  file: NamedBytes | undefined
  /** The planner's corrections. */
  options: ReadOptions
  /** Those that were stored for this layout when the file was opened. */
  recalled: ReadOptions | undefined
  /** Always of the current file and, unless `busy`, of the current options. */
  result: ReadResult<Value> | undefined
  busy: boolean
  open(file: NamedBytes | undefined): Promise<void>
  correct(change: ReadOptions): Promise<void>
  reset(): Promise<void>
  /** Stores the corrections for the next file of this layout. */
  remember(): Promise<void>
}

/** One file on its way in. `read` runs the job, and gives `undefined` if it fails or a later run replaces it. */
export function useImport<Value>(
  props: { kind: ImportKind; file?: NamedBytes },

  read: (file: NamedBytes, options: ReadOptions) => Promise<ReadResult<Value> | undefined>,
): Import<Value> {
  const sites = useSites()
  const keyOf = ({ reading }: ReadResult<Value>): string => layoutKey(sites.currentId ?? '', props.kind, reading.layout)
  let turn = 0

  async function refresh(recall = false): Promise<void> {
    const [mine, { file }] = [++turn, state]
    state.busy = file !== undefined
    let result = file && (await read(file, state.options))
    const stored = recall && result?.reading.layout && (await loadDocument('layout', keyOf(result)))
    if (mine !== turn) return
    if (file && stored) result = await read(file, (state.options = state.recalled = stored))
    if (mine === turn) Object.assign(state, { result, busy: false })
  }

  const state: Import<Value> = shallowReactive<Import<Value>>({
    file: undefined,
    options: {},
    recalled: undefined,
    result: undefined,
    busy: false,
    open(file) {
      Object.assign(state, { file, options: {}, recalled: undefined, result: undefined })
      return refresh(true)
    },
    correct(change) {
      // Another sheet has other columns.
      state.options = { ...('sheet' in change ? {} : state.options), ...change }
      return refresh()
    },
    reset() {
      state.options = {}
      return refresh()
    },
    async remember() {
      const lasting: ReadOptions = Object.fromEntries(
        Object.entries(state.options).filter(
          ([option, value]) => value !== undefined && !FOR_ONE_FILE.some((each) => each === option),
        ),
      )
      if (!state.result || sameData(lasting, state.recalled ?? {})) return
      const key = keyOf(state.result)
      await (Object.keys(lasting).length ? saveDocument('layout', key, lasting) : removeDocument('layout', key))
    },
  })
  void state.open(props.file)
  return state
}
