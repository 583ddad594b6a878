import { describeProblem } from '../../input/problems.js';
import { lint } from '../../operations/lint.js';
import type { RulesOptions } from '../../operations/open-library.js';
import { counted } from '../../record/wording.js';
import { present, showing, showProgress, STATUS, type JsonFlag } from '../terminal.js';

export async function run(folder: string | undefined, flags: JsonFlag & RulesOptions): Promise<number> {
  const result = await showing('Reading', () => lint(folder, { ...flags, progress: showProgress }));
  const { problems, clauses, cases, samples } = result;
  const totals = [counted(clauses, 'clause'), counted(cases, 'case'), counted(samples, 'sample')].join(', ');
  present(result, flags, () => [
    ...problems.map(describeProblem),
    `${totals}: ${counted(problems.length, 'fault')}.`,
  ]);
  return problems.length > 0 ? STATUS.attention : STATUS.well;
}
