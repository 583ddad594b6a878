import type { Design, Given } from '../../design/design.js';
import { readValue } from '../../design/value.js';
import { fileError, Problems, Refusal } from '../../input/problems.js';
import { SHIP } from '../../library/header.js';
import { PROFILE } from '../../library/profile-inputs.js';
import type { Entry } from '../../record/as-built.js';
import {
  DECISIONS,
  READING_KEYS,
  READINGS,
  type ChecklistLine,
  type ChecklistRecord,
  type Decision,
  type Measure,
  type ReadingKey,
} from '../../record/checklist.js';
import type { GivenOrigin } from '../../record/result.js';
import { isWorkbook } from '../../workbook/read-workbook.js';
import { readFilledWorkbook } from './read-workbook.js';
import type { Filled } from './written.js';

export interface ReadEntry extends Entry {
  origins: Partial<Record<ReadingKey, GivenOrigin>>;
}

/** By line number. Throws an InputError that holds every entry that cannot be read. */
export async function readEntries(
  bytes: Uint8Array,
  file: string,
  record: ChecklistRecord,
  design: Design,
): Promise<Map<string, ReadEntry>> {
  const problems = new Problems();
  const filled = await readFilled(bytes, file, record, problems);
  const kinds = new Map(design.members.map(({ record: { id, kind } }) => [id, kind]));
  const read = (text: string, place: GivenOrigin, measure: Measure, { members }: ChecklistLine): Given => {
    const { holder, name, basis, designed } = measure;
    const kind = kinds.get(members?.[0] ?? holder) ?? '';
    const symbols = design.catalogue.inputsOf(holder === SHIP ? SHIP : kind).get(name);
    if (!symbols)
      throw new Refusal(
        `the installed rules take no input ${name} for ${holder}. Use the release that wrote the archive.`,
      );
    // Sizes alone are those of the shape that was drawn.
    const shape =
      name === PROFILE.name && /^[\d\s.,x×*+/]+$/i.test(text) ? /^\D*/.exec(String(designed))?.[0] : '';
    return readValue(`${shape}${text.replace(new RegExp(` ${basis}$`, 'i'), '')}`, symbols, place);
  };

  const entries = new Map<string, ReadEntry>();
  for (const line of record.checklist) {
    const written = filled.get(line.number);
    if (!written) continue;
    const { decision, remarks, name, date } = written;
    const prefix = `line ${line.number}: `;
    const entry: ReadEntry = {
      origins: {},
      decision: decision && problems.attempt(decision.place, () => parseDecision(decision.text), prefix),
      remarks: remarks?.text,
      name: name?.text,
      date: date?.text,
    };
    for (const key of READING_KEYS) {
      const [cell, measure] = [written[key], line[READINGS[key]]];
      if (!cell) continue;
      const given =
        measure && problems.attempt(cell.place, () => read(cell.text, cell.place, measure, line), prefix);
      // Where there is nothing to measure, what was written is only shown.
      entry[key] = measure ? (typeof given?.value === 'object' ? undefined : given?.value) : cell.text;
      entry.origins[key] = given?.origin;
    }
    entries.set(line.number, entry);
  }
  problems.throwIfAny();
  return entries;
}

async function readFilled(
  bytes: Uint8Array,
  file: string,
  record: ChecklistRecord,
  problems: Problems,
): Promise<Filled> {
  if (isWorkbook(bytes)) return readFilledWorkbook(bytes, file, record, problems);
  if (!Buffer.from(bytes.subarray(0, 1024)).includes('%PDF-'))
    throw fileError(
      file,
      'is neither a workbook nor a PDF. Name the filled checklist.xlsx or checklist.pdf.',
    );
  const { readFilledForm } = await import('./read-form.js');
  return readFilledForm(bytes, file, record);
}

function parseDecision(text: string): Decision {
  const plain = text.normalize('NFKC').toLowerCase().replace(/\.$/, '');
  const decision = DECISIONS.find((word) => [word, `${word}ed`].includes(plain));
  if (decision) return decision;
  throw new Refusal(`"${text}" is not a decision. Write "accept" or "reject", or leave it blank.`);
}
