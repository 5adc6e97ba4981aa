import { searchAround } from '../search/neighbourhood'
import type { Controller } from './controller'
import { reschedule } from './reschedule'

export const auto: Controller = (setup) => (moment) => reschedule(setup, moment, searchAround)
