import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    globalSetup: 'tests/build-first.ts',
    include: ['tests/**/*.test.ts'],
    testTimeout: 180_000 * Math.max(1, Number(process.env.PROPERTY_RUNS ?? 1)),
    hookTimeout: 180_000,
  },
})
