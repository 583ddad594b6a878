import type { Command } from 'commander';
import type { CalcFlags } from '../commands/calc.js';
import type { ReportFlags } from '../commands/report.js';
import { JSON_HELP, type Finish, type JsonFlag } from '../terminal.js';

export function defineAssessment(root: Command, finish: Finish): void {
  root
    .command('check')
    .description('assess a design, with no browser')
    .argument('<design>', 'a YAML or JSON design, or a workbook')
    .option('--json', JSON_HELP)
    .action(async (design: string, flags: JsonFlag) =>
      finish(await (await import('../commands/check.js')).run(design, flags)),
    );

  root
    .command('report')
    .description("write the submission, the surveyor's checklist and the evidence archive")
    .argument('<design>', 'a YAML or JSON design, or a workbook')
    .option('-o, --output <dir>', 'the folder to write to', 'output')
    .option('--detail <level>', '"full" works every member', 'governing')
    .option('--only <document>', 'write only this: submission, checklist or evidence')
    .option('--sign <key>', 'sign the archive with the Ed25519 private key in this file')
    .option('--json', JSON_HELP)
    .action(async (design: string, flags: ReportFlags) =>
      finish(await (await import('../commands/report.js')).run(design, flags)),
    );

  root
    .command('calc')
    .description('work one clause, or a file of them')
    .argument('[clause]', 'a clause id')
    .argument('[inputs...]', 'name=value, such as W=1200 or "l=4200 mm"')
    .option('--date <date>', 'the contract date, and the submission date unless that is given')
    .option('--submission-date <date>', 'the submission date')
    .option('--early-application', 'apply early each amendment that allows it')
    .option('--batch <file>', 'read JSON Lines, from standard input for "-", and print a line for each')
    .option('--json', JSON_HELP)
    .action(async (id: string | undefined, inputs: string[], flags: CalcFlags) =>
      finish((await import('../commands/calc.js')).run(id, inputs, flags)),
    );

  root
    .command('clauses')
    .description('list or search the library, or show one clause')
    .argument('[clause...]', 'a clause id, or words to search for')
    .option('--json', JSON_HELP)
    .action(async (words: string[], flags: JsonFlag) =>
      finish((await import('../commands/clauses.js')).run(words.join(' '), flags)),
    );

  root
    .command('lint')
    .description('check a rule pack: links, symbols, editions, cases, formula against function')
    .argument('[dir]', 'a pack, a chapter or a folder of packs (default: --rules, or the built-in ones)')
    .option('--json', JSON_HELP)
    .action(async (folder: string | undefined, flags: JsonFlag) =>
      finish(await (await import('../commands/lint.js')).run(folder, flags)),
    );
}
