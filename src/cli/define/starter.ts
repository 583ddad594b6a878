import type { Command } from 'commander';
import type { InitFlags } from '../commands/init.js';
import { JSON_HELP, type Finish } from '../terminal.js';

export function defineStarter(root: Command, finish: Finish): void {
  root
    .command('init')
    .description('write a starter design, with a sample of each kind of member')
    .argument('[file]', 'a new .yaml file or .xlsx workbook', 'design.yaml')
    .option('--society <society>', 'whose rules apply, such as KR or NK')
    .option('--type <type>', 'the ship type, such as container')
    .option('--kinds <kinds>', 'only these kinds of member, parted by commas', (kinds) => kinds.split(','))
    .option('--json', JSON_HELP)
    .action(async (file: string, flags: InitFlags) =>
      finish((await import('../commands/init.js')).run(file, flags)),
    );

  root
    .command('schema')
    .description('print the JSON Schema of a YAML or JSON design')
    .action(async () => finish((await import('../commands/init.js')).printSchema()));
}
