/** The rooms of `src` that each room may import, besides itself. */
const MAY_IMPORT = {
  core: [],
  examples: ['core'],
  contract: ['core'],
  workflow: ['core', 'contract'],
  disk: ['core', 'contract'],
  formats: ['core', 'contract'],
  engine: ['core', 'examples', 'contract', 'workflow', 'formats'],
  cli: ['core', 'examples', 'contract', 'workflow', 'disk', 'formats', 'engine'],
  main: ['core', 'contract', 'disk'],
  preload: ['contract'],
  renderer: ['core', 'examples', 'contract', 'workflow'],
}

/** The folders of `core`. Each may import only those before it, and the files that lie in `core` itself. */
const CORE =
  'time site market forecast solver sddp model search plan controllers simulation strategies explain planning studies'.split(
    ' ',
  )
/** A part's fields lie with the part, and are all that `site` may know of it. */
const FIELDS = '^src/core/model/[^/]+/fields\\.ts$'

const rule = (name, from, to) => ({ name, severity: 'error', from, to })
const rooms = (...names) => `^src/(${names.join('|')})/`
const library = (name) => `(^|/)node_modules/${name}/`

module.exports = {
  forbidden: [
    rule('no-cycles', {}, { circular: true }),
    rule('no-missing-module', {}, { couldNotResolve: true }),
    ...Object.entries(MAY_IMPORT).map(([room, inner]) =>
      rule(
        `${room}-imports-inward`,
        { path: rooms(room) },
        { path: '^(src|tests|e2e|bench)/', pathNot: rooms(room, ...inner) },
      ),
    ),
    ...CORE.slice(0, -1).map((folder, k) =>
      rule(
        `${folder}-imports-earlier-folders`,
        { path: rooms(`core/${folder}`) },
        { path: rooms(...CORE.slice(k + 1).map((later) => `core/${later}`)), pathNot: FIELDS },
      ),
    ),
    rule(
      'every-core-folder-has-a-place',
      { path: '^src/core/[^/]+/', pathNot: rooms(...CORE.map((folder) => `core/${folder}`)) },
      {},
    ),
    rule('core-files-know-no-folder', { path: '^src/core/[^/]+$' }, { path: '^src/core/[^/]+/' }),
    rule(
      'fields-know-only-time',
      { path: FIELDS },
      { path: '^src/core/[^/]+/', pathNot: [rooms('core/time'), FIELDS] },
    ),
    rule(
      'the-replay-knows-no-rows',
      { path: '^src/core/model/(replay/|[^/]+/replay\\.ts$)' },
      { path: ['/rows\\.ts$', rooms('core/solver')] },
    ),
    rule(
      'no-node-here',
      { path: rooms('core', 'examples', 'contract', 'workflow', 'preload', 'renderer') },
      { dependencyTypes: ['core'] },
    ),
    rule('only-the-window-knows-vue', { pathNot: rooms('renderer') }, { path: library('(vue|pinia|@vueuse)') }),
    rule('only-the-shell-knows-electron', { pathNot: rooms('main', 'preload') }, { path: library('electron') }),
    rule('only-the-solver-knows-highs', { pathNot: rooms('core/solver') }, { path: library('highs') }),
    rule(
      'sddp-knows-no-factory',
      { path: rooms('core/sddp') },
      { path: '^src/', pathNot: [rooms('core/sddp', 'core/solver'), '^src/core/[^/]+$'] },
    ),
    rule('no-network', {}, { dependencyTypes: ['core'], path: '^(node:)?(https?|http2|net|tls|dgram|dns)$' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'default', 'types'],
      mainFields: ['module', 'main'],
    },
  },
}
