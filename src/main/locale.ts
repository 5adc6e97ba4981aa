import { app } from 'electron'
import { regionalFormat } from './regional-format'

export const systemLocale = (): string => regionalFormat(app.getSystemLocale()) ?? app.getLocale()

export const formatMoment = (moment: Date): string =>
  moment.toLocaleString(systemLocale(), { dateStyle: 'long', timeStyle: 'short' })
