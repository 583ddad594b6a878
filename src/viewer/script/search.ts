import { needsAttention, OUTCOMES } from '../../record/result.js';
import type { ResultView, Review } from '../review.js';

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

function folded(text: string): string {
  return text.normalize('NFKC').toLowerCase().trim();
}

export class Search {
  private readonly texts: string[];
  private readonly ids: string[];

  constructor(private readonly review: Review) {
    const about = new Map(review.members.map(({ id, about }) => [id, about]));
    this.ids = [...new Set(review.results.map(({ member }) => member))];
    this.texts = review.results.map(({ member, clause, outcome, remarks, criteria, case: governing }) => {
      const { id, label, reference } = review.clauses[clause] ?? {};
      const labels = criteria.map((criterion) => criterion.label);
      return folded(
        [member, about.get(member), id, label, reference, outcome, governing, ...labels, ...remarks].join(
          ' ',
        ),
      );
    });
  }

  /** The member of exactly this id or, where there is none, all whose ids hold the text. */
  members(text: string): string[] {
    const wanted = folded(text);
    const exact = this.ids.filter((id) => folded(id) === wanted);
    return exact.length > 0 ? exact : this.ids.filter((id) => folded(id).includes(wanted));
  }

  results({ search, outcome, clause, member, order }: Filters): ResultView[] {
    const { results, clauses } = this.review;
    const words = folded(search).split(/\s+/);
    const members = new Set(this.members(member));
    const found = results.filter(
      (result, position) =>
        (!outcome ||
          (outcome === 'attention' ? needsAttention(result.outcome) : outcome === result.outcome)) &&
        (!clause || clause === clauses[result.clause]?.id) &&
        members.has(result.member) &&
        words.every((word) => this.texts[position]?.includes(word)),
    );
    return found.sort(ORDERS[order] ?? (() => 0));
  }
}
