import { readFileSync } from 'node:fs'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import type { Plugin } from 'vite'

// The targets are those of Electron 25, the oldest that the app runs on. Every package is bundled, which makes the
// start quick and the installer small, except HiGHS, which must find its .wasm beside it.
const common = { externalizeDeps: false, reportCompressedSize: false, license: { fileName: 'LICENSES.md' } }
const output = { format: 'cjs', entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' } as const

/** `license` finds only packages of scripts, and the font's licence must go wherever the font does. */
const fontLicence: Plugin = {
  name: 'font-licence',
  generateBundle() {
    const source = readFileSync('node_modules/@fontsource-variable/inter/LICENSE')
    this.emitFile({ type: 'asset', fileName: 'LICENSE-Inter.md', source })
  },
}

export default defineConfig({
  main: {
    build: {
      ...common,
      target: 'node18',
      rolldownOptions: {
        input: { index: 'src/main/index.ts', engine: 'src/engine/utility.ts', worker: 'src/engine/worker.ts' },
        external: ['highs'],
        output,
      },
    },
  },
  preload: { build: { ...common, license: false, target: 'node18', rolldownOptions: { output } } },
  renderer: {
    plugins: [vue(), fontLicence],
    // The content security policy refuses inlined fonts.
    build: { target: 'chrome114', assetsInlineLimit: 0, reportCompressedSize: false, license: common.license },
  },
})
