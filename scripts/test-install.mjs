// The slow checks of every way to install Sunmill, for Linux. Run them before a release.
import { FOR_TESTS, hasCommand, installPackages, installSystem } from './lib/install.mjs'
import { run } from './lib/run.mjs'

const playwright = 'npx playwright test --config e2e/install'

installPackages()
installSystem({ ...FOR_TESTS, iproute2: hasCommand('ip'), git: hasCommand('git') })
run(process.execPath, ['scripts/package.mjs', '--dir'])
run(process.execPath, ['scripts/package.mjs', '--inspectable'])
// A network namespace of its own has a loopback and nothing else.
run('unshare', ['--map-root-user', '--net', 'sh', '-c', `ip link set lo up && ${playwright} packaged.spec`])
run('sh', ['-c', `${playwright} npm.spec`])
