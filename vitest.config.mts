import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

const limits = { testTimeout: 180_000 * Math.max(1, Number(process.env.PROPERTY_RUNS ?? 1)), hookTimeout: 180_000 }

export default defineConfig({
  test: {
    globalSetup: 'tests/build-first.ts',
    // The default leaves a core to the runner, which is half of a small machine.
    maxWorkers: availableParallelism(),
    // Files that share a process compile the solver once. Those of main replace modules, so each gets its own.
    projects: [
      { test: { ...limits, name: 'main', include: ['tests/main/**/*.test.ts'] } },
      {
        test: {
          ...limits,
          name: 'shared',
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/main/**'],
          isolate: false,
        },
      },
    ],
  },
})
