import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    globalSetup: 'tests/build-first.ts',
    // The default leaves a core to the runner, which is half of a small machine.
    maxWorkers: availableParallelism(),
    include: ['tests/**/*.test.ts'],
    testTimeout: 180_000 * Math.max(1, Number(process.env.PROPERTY_RUNS ?? 1)),
    hookTimeout: 180_000,
  },
})
