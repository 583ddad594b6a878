import type { Command } from 'commander';
import type { PreviewFlags } from '../commands/preview.js';
import type { SurveyFlags } from '../commands/survey.js';
import { JSON_HELP, type Finish } from '../terminal.js';

export function defineSurvey(root: Command, finish: Finish): void {
  root
    .command('survey')
    .description('read a filled checklist back, and assess the ship as built')
    .argument('<archive>', 'the evidence.zip that was written with the checklist')
    .argument('<checklist>', 'the filled checklist.xlsx or checklist.pdf')
    .option('-o, --output <dir>', 'the folder to write the as-built report to', 'output')
    .option('--json', JSON_HELP)
    .action(async (archive: string, checklist: string, flags: SurveyFlags) =>
      finish(await (await import('../commands/survey.js')).run(archive, checklist, flags)),
    );

  root
    .command('preview')
    .description('show the submission in a browser, and refresh it on every save')
    .argument('<design>', 'the design file')
    .option('--port <number>', 'the port to serve it on (default: any that is free)', Number)
    .action(async (design: string, flags: PreviewFlags) =>
      finish(await (await import('../commands/preview.js')).run(design, flags)),
    );
}
