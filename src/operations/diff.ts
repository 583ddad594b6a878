import { closeSync, openSync, readSync } from 'node:fs';
import { assess } from '../assess/assess.js';
import { compare } from '../compare/compare.js';
import type { Design } from '../design/design.js';
import { readDesign } from '../design/read-design.js';
import { openArchive, readArchivedDesign } from '../evidence/archive.js';
import { parseDate, today } from '../input/dates.js';
import { Problems } from '../input/problems.js';
import type { Library } from '../library/library.js';
import type { Comparison } from '../record/comparison.js';
import type { AssessmentRecord } from '../record/record.js';
import type { Result } from '../record/result.js';
import { openLibrary, type RulesOptions } from './open-library.js';
import type { StyleOptions } from './open-style.js';
import { writePdf, type WrittenPdf } from './print-documents.js';

/**
 * Compares a design or an archive with another, or with itself under another contract date.
 * Between two files, an archive stands as it was recorded, and a design is assessed now.
 */
export function diff(
  before: string,
  after: string | { contractDate: string },
  options: RulesOptions = {},
): Comparison<Result> {
  const library = openLibrary(options);
  if (typeof after === 'string') return compare(recordOf(before, library), recordOf(after, library));

  const problems = new Problems();
  const date = problems.attempt({ kind: 'argument' }, () => parseDate(after.contractDate), 'contract date: ');
  if (date === undefined) throw problems.error();
  const design = designOf(before, library);
  return compare(assess(design), assess({ ...design, ship: { ...design.ship, contract_date: date } }));
}

export function writeComparison(
  comparison: Comparison,
  file: string,
  signal?: AbortSignal,
  options: StyleOptions = {},
): Promise<WrittenPdf> {
  return writePdf(
    file,
    async () => (await import('../documents/comparison/comparison.js')).comparisonDocument(comparison),
    signal,
    options,
  );
}

function recordOf(file: string, library: Library): AssessmentRecord {
  return isArchive(file) ? openArchive(file).record : assess(readDesign(file, library, today()));
}

function designOf(file: string, library: Library): Design {
  return isArchive(file)
    ? readArchivedDesign(openArchive(file), library)
    : readDesign(file, library, today());
}

/** A workbook is a zip file too, so under any name but .zip an archive is known by its first entry. */
function isArchive(file: string): boolean {
  if (/\.zip$/i.test(file)) return true;
  const start = Buffer.alloc(39);
  try {
    const descriptor = openSync(file, 'r');
    try {
      readSync(descriptor, start, 0, start.length, 0);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return false;
  }
  return /^PK.{28}bagit\.txt$/s.test(start.toString('latin1'));
}
