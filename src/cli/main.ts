import { Command, CommanderError } from 'commander';
import { printable } from '../input/problems.js';
import { TOOL } from '../runtime/installation.js';
import { messageOf } from '../runtime/system-error.js';
import { defineAssessment } from './define/assessment.js';
import { defineEvidence } from './define/evidence.js';
import { defineSurvey } from './define/survey.js';
import { defineStarter } from './define/starter.js';
import { defineYardOptions } from './define/yard.js';
import { STATUS, type Finish } from './terminal.js';

const EXPECTED_ERRORS = ['InputError', 'MismatchError', 'OutputError', 'PrintError'];

/** Each command is loaded when it is run, so that a quick one never waits for a slow one's modules. */
function program(finish: Finish): Command {
  const root = new Command(TOOL.name)
    .description("Checks a ship's hull structure against classification rules.")
    .version(TOOL.version)
    .showHelpAfterError('(add --help for usage)')
    .exitOverride();

  defineAssessment(root, finish);
  defineEvidence(root, finish);
  defineSurvey(root, finish);
  defineStarter(root, finish);
  defineYardOptions(root);
  return root;
}

export async function main(args = process.argv.slice(2)): Promise<void> {
  // A reader such as `head` may close the pipe early, and that is no fault.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    console.error(`Standard output cannot be written: ${error.message}`);
    process.exitCode = STATUS.refused;
  });

  // It stands until the command finishes, so one that is left waiting for nothing does not end as a pass.
  process.exitCode = STATUS.refused;
  try {
    await program((status) => (process.exitCode = status)).parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? STATUS.well : STATUS.refused;
    } else {
      const expected = error instanceof Error && EXPECTED_ERRORS.includes(error.name);
      console.error(expected ? printable(messageOf(error)) : error);
      process.exitCode = STATUS.refused;
    }
  }
  // Left to end by itself, Node would first wait for V8 to optimise code that will never run again.
  await Promise.all([process.stdout, process.stderr].map(flushed));
  setImmediate(() => process.exit());
}

function flushed(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write('', resolve));
}
