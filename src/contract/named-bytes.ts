/** A file without its path: the window never names one. */
export interface NamedBytes {
  name: string
  bytes: Uint8Array
}
