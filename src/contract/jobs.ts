import type { CompareJobs } from './compare-jobs'
import type { FileJobs } from './file-jobs'
import type { HistoryJobs } from './history-jobs'
import type { InboxJobs } from './inbox-jobs'
import type { PlanningJobs } from './planning-jobs'
import type { SiteJobs } from './site-jobs'
import type { WeekJobs } from './week-jobs'

/** Every job that an engine runs. Inputs, outputs and progress are plain data. */
type Jobs = CompareJobs & FileJobs & HistoryJobs & InboxJobs & PlanningJobs & SiteJobs & WeekJobs

export type JobName = keyof Jobs
export type JobInput<Name extends JobName> = Jobs[Name]['input']
export type JobOutput<Name extends JobName> = Jobs[Name]['output']
export type JobProgress<Name extends JobName> = Jobs[Name]['progress']
