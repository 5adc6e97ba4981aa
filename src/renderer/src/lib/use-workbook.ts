import type { SheetTable } from '../../../contract/file-jobs'
import { useToasts } from '../stores/toasts'
import { useJob } from './use-job'

/** Saves tables as a workbook where the planner chooses, and says how it went. `name` has no extension. */
export function useWorkbook(): { save(name: string, sheets: SheetTable[]): Promise<void> } {
  const job = useJob('exportTables')
  const toasts = useToasts()

  async function save(name: string, sheets: SheetTable[]): Promise<void> {
    const again = (): Promise<void> => save(name, sheets)
    const file = await job.run({ name: `${name}.xlsx`, sheets })
    if (job.problem) return toasts.fail(job.problem.message, again)
    const saved = file && toasts.unwrap(await window.sunmill.saveFile(file), again)
    if (saved) toasts.say(`Exported ${saved}.`)
  }

  return { save }
}
