import { z } from 'zod'
import { CONTROLLERS, STRATEGIES } from '../core/methods'
import { dayInputSchema, stepSchema } from './result-schemas'

const steps = z.array(stepSchema)

/** A field of one of these names means the same in every job. Main checks them before an engine sees the job. */
export const jobInputSchema = z
  .looseObject({
    day: dayInputSchema,
    strategy: z.enum(STRATEGIES),
    controller: z.enum(CONTROLLERS),
    caution: z.number().min(0).max(1),
    seed: z.number(),
    orderMwh: z.array(z.number()),
    steps,
    past: steps,
    previous: steps,
  })
  .partial()
