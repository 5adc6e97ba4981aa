import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { Outcome } from '../../../contract/outcome'

export interface Toast {
  text: string
  tone: 'good' | 'danger'
  retry?: () => unknown
}

const GOOD_NEWS_MS = 5000

/** Short messages in the window's corner. Good news fades; a failure stays until it is dismissed. */
export const useToasts = defineStore('toasts', () => {
  const list = shallowRef<Toast[]>([])

  function dismiss(toast: Toast): void {
    list.value = list.value.filter((other) => other !== toast)
  }

  function show(toast: Toast): void {
    list.value = [...list.value.filter((other) => other.text !== toast.text), toast]
    if (toast.tone === 'good') setTimeout(() => dismiss(toast), GOOD_NEWS_MS)
  }

  const say = (text: string): void => show({ text, tone: 'good' })
  const fail = (text: string, retry?: () => unknown): void => show({ text, tone: 'danger', retry })

  /** The value of a request that was done. A refusal or a failure is shown, and gives `undefined`. */
  function unwrap<Value>(outcome: Outcome<Value>, retry?: () => unknown): Value | undefined {
    if (outcome.status === 'done') return outcome.value
    if (outcome.status !== 'cancelled') fail(outcome.message, retry)
    return undefined
  }

  return { list, say, fail, unwrap, dismiss }
})
