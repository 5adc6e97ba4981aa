import type { Command } from 'commander'
import { siteJsonSchema } from '../core/site/json-schema'

export function registerSchema(program: Command): void {
  program
    .command('schema')
    .description('print the JSON Schema of the site file')
    .option('--json', 'accepted as on every command: the output is JSON either way')
    .action(() => void process.stdout.write(`${JSON.stringify(siteJsonSchema(), null, 2)}\n`))
}
