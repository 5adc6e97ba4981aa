import { defineConfig } from '@playwright/test'
import common from '../../playwright.config'

export default defineConfig({
  ...common,
  testDir: '.',
  testIgnore: [],
  timeout: 3_600_000,
  outputDir: '../../test-results',
})
