import { amendmentsOf } from '../compare/amendments.js';
import { parseDate } from '../input/dates.js';
import { oneOf } from '../input/fields.js';
import { argumentError, Problems } from '../input/problems.js';
import type { RuleChanges } from '../record/amendments.js';
import { fingerprintOf } from '../record/fingerprint.js';
import { ownPackTexts } from '../record/own-packs.js';
import { searchLibrary } from './clauses.js';
import { openLibrary, type RulesOptions } from './open-library.js';
import type { StyleOptions } from './open-style.js';
import { writePdf, type WrittenPdf } from './print-documents.js';

export interface ChangesOptions extends RulesOptions {
  from: string;
  to: string;
  society?: string;
  /** Only the clauses in which each of these words occurs, as `clauses` searches. */
  search?: string;
}

/** The rules' own amendments that take effect after `from`, and on or before `to`. */
export function changes(options: ChangesOptions): RuleChanges {
  const library = openLibrary(options);
  const problems = new Problems();
  const read = (name: 'from' | 'to' | 'society', parse: (text: string) => string): string =>
    problems.attempt({ kind: 'argument' }, () => parse(options[name] ?? ''), `${name}: `) ?? '';
  const societies = [...new Set(library.packs.map((pack) => pack.society))];
  const [from, to] = [read('from', parseDate), read('to', parseDate)];
  const society = options.society && read('society', oneOf(societies, 'a society that the library holds'));
  problems.throwIfAny();
  if (from > to) throw argumentError(`from: ${from} is later than "to", ${to}.`);

  const chosen = searchLibrary(library, options.search).filter(
    (clause) => !society || clause.society === society,
  );
  if (chosen.length === 0) throw argumentError(`No clause matches "${options.search}".`);
  const headers = chosen.map(({ id }) => library.header(id));
  const own = ownPackTexts([...new Set(headers.map(({ pack }) => pack))]);
  const content = {
    from,
    to,
    amendments: structuredClone(amendmentsOf(library, headers, from, to)),
    ...(own.length > 0 && { own_packs: own }),
  };
  return { ...content, fingerprint: fingerprintOf(content) };
}

export function writeChanges(
  found: RuleChanges,
  file: string,
  signal?: AbortSignal,
  options: StyleOptions = {},
): Promise<WrittenPdf> {
  return writePdf(
    file,
    async () => (await import('../documents/changes/changes.js')).changesDocument(found),
    signal,
    options,
  );
}
