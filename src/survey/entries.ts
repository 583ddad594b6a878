import type { Design, Given } from '../design/design.js';
import { readValue } from '../design/value.js';
import { fileError, Problems, Refusal } from '../input/problems.js';
import { SHIP } from '../library/header.js';
import type { SymbolSpec } from '../library/symbol.js';
import type { Entry } from '../record/as-built.js';
import { DECISIONS, type ChecklistRecord, type Decision, type Measure } from '../record/checklist.js';
import type { GivenOrigin } from '../record/result.js';
import { isWorkbook } from '../workbook/read-workbook.js';
import { readFilledWorkbook } from './read-workbook.js';
import type { Filled } from './written.js';

export interface ReadEntry extends Entry {
  origin?: GivenOrigin;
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
  const symbolsOf = ({ holder, name }: Measure): SymbolSpec[] => {
    const { catalogue } = design;
    const inputs = holder === SHIP ? catalogue.shipInputs() : catalogue.memberInputs(kinds.get(holder) ?? '');
    const symbols = inputs.get(name);
    if (symbols) return symbols;
    throw new Refusal(
      `the installed rules take no input ${name} for ${holder}. Use the release that wrote the archive.`,
    );
  };

  const entries = new Map<string, ReadEntry>();
  for (const { number, measure } of record.checklist) {
    const written = filled.get(number);
    if (!written) continue;
    const { measured, decision, remarks, name, date } = written;
    const prefix = `line ${number}: `;
    const read = (text: string, own: Measure, place: GivenOrigin): Given =>
      readValue(text.replace(new RegExp(` ${own.basis}$`, 'i'), ''), symbolsOf(own), place);
    const given =
      measured &&
      measure &&
      problems.attempt(measured.place, () => read(measured.text, measure, measured.place), prefix);
    entries.set(number, {
      // Where there is nothing to measure, what was written is only shown.
      measured: measure ? (typeof given?.value === 'object' ? undefined : given?.value) : measured?.text,
      origin: given?.origin,
      decision: decision && problems.attempt(decision.place, () => parseDecision(decision.text), prefix),
      remarks: remarks?.text,
      name: name?.text,
      date: date?.text,
    });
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
  const decision = DECISIONS.find((word) => [word, `${word}ed`].includes(text.toLowerCase()));
  if (decision) return decision;
  throw new Refusal(`"${text}" is not a decision. Write "accept" or "reject", or leave it blank.`);
}
