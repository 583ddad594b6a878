import { init, schema, type InitOptions } from '../../operations/init.js';
import { counted } from '../../record/wording.js';
import { present, STATUS, type JsonFlag } from '../terminal.js';

export type InitFlags = JsonFlag & InitOptions;

export function run(file: string, flags: InitFlags): number {
  const written = init(file, flags);
  const { society, type, kinds, without_sample } = written;
  present(written, flags, () => [
    `Wrote ${file}: ${society} rules, ${type}, ${counted(kinds.length, 'kind')} of member.`,
    ...(without_sample.length > 0 ? [`There is no sample of: ${without_sample.join(', ')}.`] : []),
    `Replace its invented values, and run: hullproof report ${/\s/.test(file) ? `"${file}"` : file}`,
  ]);
  return STATUS.well;
}

export function printSchema(): number {
  present(schema(), { json: true }, () => []);
  return STATUS.well;
}
