import type { Design } from '../design/design.js';
import { chaptersOf, cites, type Chapter } from '../library/chapters.js';
import type { Pack } from '../library/pack.js';
import type { AssessmentRecord, ChapterCoverage, Coverage } from '../record/record.js';
import type { Outcome } from '../record/result.js';

/** The coverage, with how much of each chapter of the rulebooks the record checks. */
export function withChapters(record: AssessmentRecord, { catalogue }: Design): Coverage {
  const { ship, coverage, not_checked: gaps = [] } = record;
  const headers = new Map(catalogue.headers.map((header) => [header.id, header]));
  const outcomes = new Map<string, Set<Outcome>>();
  const used = new Set<Pack | undefined>();
  record.results.forEach(({ clause, member, outcome }) => {
    if (!outcomes.get(clause)?.add(outcome)) outcomes.set(clause, new Set([outcome]));
    // Rules that only say that they do not govern the ship have no chapters for it.
    if (member !== 'ship' || outcome !== 'out-of-range') used.add(headers.get(clause)?.pack);
  });
  const packs = catalogue.packs.filter((pack) => used.has(pack));
  const listed = packs
    .flatMap((pack) => chaptersOf(pack).chapters)
    .filter(({ ship_types: types }) => types?.includes(ship.type) ?? true)
    .filter(({ reference }, at, all) => all.findIndex((first) => first.reference === reference) === at);
  const gives = (clause: string, ...some: Outcome[]): boolean =>
    some.some((outcome) => outcomes.get(clause)?.has(outcome));
  const wanted = coverage.left_out.filter(({ id }) => {
    const header = headers.get(id);
    return (
      header?.applies_to.length &&
      header.source.includes(':::require') &&
      (header.ship_types?.includes(ship.type) ?? true)
    );
  });

  function covered(chapter: Chapter, holds: (reference: string, id?: string) => boolean): ChapterCoverage {
    const clauses = record.clauses.filter(({ id, reference }) => holds(reference, id)).map(({ id }) => id);
    const worked = clauses.filter((id) => gives(id, 'pass', 'fail', 'computed', 'survey'));
    const unfinished = clauses.filter((id) => gives(id, 'incomplete', 'out-of-range'));
    const leftOut = wanted.filter(({ id, reference }) => holds(reference, id)).map(({ id }) => id);
    const open = gaps.flatMap(({ reference }, position) => (holds(reference) ? position : []));
    const isWhole = chapter.whole && unfinished.length + leftOut.length + open.length === 0;
    return {
      reference: chapter.reference,
      title: chapter.title,
      status: worked.length === 0 ? 'not-checked' : isWhole ? 'checked' : 'partly-checked',
      clauses: worked,
      unfinished,
      left_out: leftOut,
      not_checked: open,
      ...(chapter.lacks && { lacks: chapter.lacks }),
    };
  }

  const elsewhere = (pack: Pack): ChapterCoverage =>
    covered(
      { reference: 'Other', title: pack.title, cited: [], whole: false },
      (reference, id = '') =>
        headers.get(id)?.pack === pack && !listed.some((chapter) => cites(reference, chapter)),
    );
  return {
    ...coverage,
    chapters: [
      ...listed.map((chapter) => covered(chapter, (reference) => cites(reference, chapter))),
      ...packs.map(elsewhere).filter(({ clauses, unfinished }) => clauses.length + unfinished.length > 0),
    ],
    modelling: packs.flatMap((pack) => chaptersOf(pack).modelling).filter((id) => outcomes.has(id)),
  };
}
