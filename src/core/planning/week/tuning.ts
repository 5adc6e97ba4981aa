/** Plans of several days. */
export const WEEK = {
  /** The search of all days: from nothing, where the sun is certain and the optimum is promised, and after a day has moved. */
  efforts: {
    quick: { afresh: 'normal', certain: 'normal', refit: 'rough' },
    normal: { afresh: 'normal', certain: 'thorough', refit: 'rough' },
    thorough: { afresh: 'thorough', certain: 'thorough', refit: 'normal' },
  },
  /** Where a midnight's worth is measured, in strides from the planned level. A day's clouds move it by a few. */
  probes: [-24, -8, -3, -1, 0, 1, 3, 8, 24],
  /** A stock's stride is an hour of its fastest machine; the battery's is this part of its band. */
  batteryStrides: 12,
  /** Stock beyond the plan's shortens later runs, and saves none of their starts. */
  trustInExtraStock: 0.5,
  /** Scheduling all days takes about as long as this many ordered days. It only paces the progress bar. */
  schedulingShare: 0.8,
  /** A shortfall is explained over as many days as have this many on/off choices: a few seconds' work. */
  explainedChoices: 1500,
} as const
