import type { Site } from '../core/site/schema'
import type { NamedBytes } from './named-bytes'

export interface SiteJobs {
  readSite: { input: NamedBytes; output: Site; progress: never }
}
