import { needsAttention, OUTCOMES } from '../../record/result.js';
import type { NoteView, ResultView, Review } from '../review.js';

export type Filters = Record<'search' | 'outcome' | 'clause' | 'member' | 'order', string>;

type Order = (a: ResultView, b: ResultView) => number;

/** A result with no utilisation comes last, either way. */
function byUtilisation(direction: 1 | -1): Order {
  return ({ utilisation: a }, { utilisation: b }) =>
    a === null || b === null ? Number(a === null) - Number(b === null) : direction * (a - b);
}

const highest = byUtilisation(-1);
const ORDERS: Record<string, Order> = {
  outcome: (a, b) => OUTCOMES.indexOf(a.outcome) - OUTCOMES.indexOf(b.outcome) || highest(a, b),
  highest,
  lowest: byUtilisation(1),
};

/** A profile is found however the sign between its sizes is written. */
function folded(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\d) ?[x×*] ?(?=\d)/g, 'x')
    .trim();
}

/** What each result is found by. */
function textsOf({ members, results, clauses }: Review): string[] {
  // "T400x12" is as good as "T 400x12".
  const abouts = new Map(members.map(({ id, about }) => [id, `${about} ${about.replace(/ (?=\d)/g, '')}`]));
  return results.map(({ member, clause, outcome, remarks, criteria, case: governing }) => {
    const { id, label, reference } = clauses[clause] ?? {};
    const labels = criteria.map((criterion) => criterion.label);
    return folded(
      [member, abouts.get(member), id, label, reference, outcome, governing, ...labels, ...remarks].join(' '),
    );
  });
}

export class Search {
  private readonly ids: string[];
  /** Made at the first search, since a preview opens the panel afresh on every save. */
  private texts?: string[];

  constructor(private readonly review: Review) {
    this.ids = [
      ...new Set([...review.results.map(({ member }) => member), ...review.members.map(({ id }) => id)]),
    ];
  }

  /** The member of exactly this id or, where there is none, all whose ids hold the text. */
  members(text: string): string[] {
    const wanted = folded(text);
    if (!wanted) return this.ids;
    const exact = this.ids.filter((id) => folded(id) === wanted);
    return exact.length > 0 ? exact : this.ids.filter((id) => folded(id).includes(wanted));
  }

  /** They are listed with what needs attention, and under the members that they concern. */
  notes({ search, outcome, clause, member }: Filters): NoteView[] {
    if (clause || (outcome ? outcome !== 'attention' : !member)) return [];
    const [words, members] = [folded(search).split(/\s+/), new Set(this.members(member))];
    return this.review.notes.filter(
      (note) =>
        (!member || note.members.some((id) => members.has(id))) &&
        words.every((word) => folded([note.kind, ...note.members, note.text].join(' ')).includes(word)),
    );
  }

  results({ search, outcome, clause, member, order }: Filters): ResultView[] {
    const { results, clauses } = this.review;
    const words = folded(search).split(/\s+/).filter(Boolean);
    const members = new Set(this.members(member));
    const found = results.filter(
      (result, position) =>
        (!outcome ||
          (outcome === 'attention'
            ? needsAttention(result.outcome) || result.warned
            : outcome === result.outcome)) &&
        (!clause || clause === clauses[result.clause]?.id) &&
        members.has(result.member) &&
        words.every((word) => (this.texts ??= textsOf(this.review))[position]?.includes(word)),
    );
    return found.sort(ORDERS[order] ?? (() => 0));
  }
}
