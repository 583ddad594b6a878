import { check, checkInBrief } from '../../operations/check.js';
import type { RulesOptions } from '../../operations/open-library.js';
import { utilisationText } from '../../record/digits.js';
import { groupBy } from '../../record/lists.js';
import { withGaps } from '../../record/not-checked.js';
import { ownPackText } from '../../record/own-packs.js';
import { countText } from '../../record/elements.js';
import type { AssessmentRecord } from '../../record/record.js';
import { countOutcomes, OUTCOMES, type Result } from '../../record/result.js';
import { editionText, VERDICT_TEXT } from '../../record/wording.js';
import { optimiseSooner } from '../compiler.js';
import { findings } from '../findings.js';
import { columns, present, showing, STATUS, warningLine, type JsonFlag } from '../terminal.js';

export async function run(design: string, flags: JsonFlag & RulesOptions): Promise<number> {
  optimiseSooner();
  const record = await showing('Assessing', () => (flags.json ? check : checkInBrief)(design, flags));
  present(record, flags, () => [...clauseLines(record), ...conclusion(record)]);
  return statusOf(record);
}

export function statusOf({ verdict }: Pick<AssessmentRecord, 'verdict'>): number {
  return verdict === 'fail' || verdict === 'incomplete' ? STATUS.attention : STATUS.well;
}

/** Whatever needs attention, then the verdict. */
export function conclusion(record: AssessmentRecord): string[] {
  const lines = [
    ...findings(record),
    ...record.packs.flatMap(({ caveat }) => caveat ?? []),
    ...record.packs.filter(({ origin }) => origin === 'own').map(ownPackText),
    ...record.warnings.map(warningLine),
  ];
  const bulk = (record.elements ?? []).map(
    ({ id, checked, results }) =>
      `FE results ${id}: ${countText(checked)} of ${countText(results)} checked. Only the worst elements are counted below.`,
  );
  const verdict = `${record.verdict.toUpperCase()}${withGaps(record.not_checked?.length)}. ${VERDICT_TEXT[record.verdict]}: ${tally(record.results)}.`;
  return lines.length > 0 ? [...lines, '', ...bulk, verdict] : [...bulk, verdict];
}

/** The clauses that judge something. Loads and coefficients are only counted, unless there is nothing else. */
function clauseLines({ clauses, results }: AssessmentRecord): string[] {
  const byClause = groupBy(results, ({ clause }) => clause);
  const judging = clauses.filter(({ id }) => byClause.get(id)?.some(({ criteria }) => criteria.length > 0));
  const worked = clauses.filter(({ governing }) => governing);
  const rows = (judging.length > 0 ? judging : worked).map(({ id, edition, governing }) => {
    const own = byClause.get(id) ?? [];
    const utilisation = own.find(({ member }) => member === governing)?.utilisation ?? null;
    const applying = own.filter(({ outcome }) => outcome !== 'not-applicable');
    return [id, editionText(edition), governing ?? '', utilisationText(utilisation), tally(applying)];
  });
  return rows.length > 0
    ? [...columns([['clause', 'edition', 'governing', 'utilisation', 'results'], ...rows]), '']
    : [];
}

function tally(results: readonly Result[]): string {
  const counts = countOutcomes(results);
  const found = OUTCOMES.filter((outcome) => counts[outcome] > 0);
  return found.map((outcome) => `${counts[outcome]} ${outcome}`).join(', ') || 'no results';
}
