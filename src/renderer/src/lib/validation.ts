/**
 * A field that stops its form says why beneath itself (`FormField`), where the browser's bubble would cover it.
 * Without the bubble the browser moves no focus either, so the first such field is given it here.
 */
export function replaceValidationBubbles(): void {
  document.addEventListener(
    'invalid',
    (event) => {
      event.preventDefault()
      const field = event.target as HTMLInputElement
      if (field.form?.querySelector(':is(input, select, textarea):invalid') === field) field.focus()
    },
    { capture: true },
  )
}
