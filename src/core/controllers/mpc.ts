import { searchAround } from '../search/around'
import type { Controller } from './controller'
import { reschedule } from './reschedule'

/** Model predictive control: the rest of the day on the outlook, searched from the last schedule. */
export const mpc: Controller = (setup) => (moment) => reschedule(setup, moment, searchAround)
