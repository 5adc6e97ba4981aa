import type { CompareJobs } from '../contract/compare-jobs'
import { compare } from '../core/studies/compare/compare'
import type { Handlers } from './handler'

export const compareHandlers: Handlers<keyof CompareJobs> = {
  compare: (request, { runner, report }) => compare(request, runner, report),
}
