// Bundles the command line and its solver thread into dist/. Packages stay external, so HiGHS finds its .wasm.
import { build } from 'esbuild'

const common = { bundle: true, platform: 'node', target: 'node20', packages: 'external', logLevel: 'warning' }
await Promise.all([
  build({
    ...common,
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/sunmill.js',
    banner: { js: '#!/usr/bin/env node' },
  }),
  build({ ...common, entryPoints: ['src/engine/worker.ts'], outfile: 'dist/worker.js' }),
])
