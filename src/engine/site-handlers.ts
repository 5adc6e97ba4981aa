import type { SiteJobs } from '../contract/site-jobs'
import { readSiteFile } from '../formats/site-file'
import type { Handlers } from './handler'

export const siteHandlers: Handlers<keyof SiteJobs> = {
  readSite: async ({ bytes, name }) => readSiteFile(bytes, name),
}
