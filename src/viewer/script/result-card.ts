import type { ClauseView, CriterionView, ResultView, Review, ValueView } from '../review.js';
import { badge, filled, onClick, placeOf, valuesOf } from './dom.js';
import { Notation } from './notation.js';

/** A result, and which of its values or criteria to open. */
export interface Target {
  result: ResultView;
  /** A symbol's name, or a criterion's rule. */
  entry?: string;
  note?: string;
}

export interface Navigator {
  follow: (target: Target) => void;
  listClause: (clause: ClauseView) => void;
}

/** One result, in which every value opens to show where it came from. */
export function resultCard(review: Review, { result, note }: Target, navigator: Navigator): HTMLElement {
  const clause = review.clauses[result.clause];
  const notation = new Notation(result.clause);
  const values = valuesOf(result, review);

  function rule(key: string | undefined): Record<'rule' | 'uses', Node | Node[] | undefined> {
    const uses = (clause?.uses[key ?? ''] ?? []).flatMap((name) => {
      const value = values.find((each) => each.name === name);
      if (!value) return [];
      const button = filled('use', { symbol: notation.symbol(name), text: value.text });
      return onClick(button, () => navigator.follow({ result, entry: name }));
    });
    return { rule: notation.rule(key), uses };
  }

  function supplierLink({ supplier, text }: ValueView): HTMLElement | undefined {
    const from = supplier && review.clauses[supplier.clause];
    if (!from) return undefined;
    const supplying = review.results[supplier.result ?? -1];
    if (!supplying)
      return onClick(filled('link', { text: `${from.label}, each member` }), () =>
        navigator.listClause(from),
      );
    const remark = `${result.member} took ${text} from here in another case: ${result.case ?? 'the one given for it'}.`;
    return onClick(filled('link', { text: `${from.label}, for ${supplying.member}` }), () =>
      navigator.follow({
        result: supplying,
        entry: supplier.name,
        note: supplier.otherCase ? remark : undefined,
      }),
    );
  }

  function valueEntry(value: ValueView): HTMLElement {
    const supplier = supplierLink(value);
    const entry = filled('value', {
      symbol: notation.symbol(value.name),
      text: value.text,
      means: clause?.meanings[value.name],
      origin: supplier ? undefined : value.origin,
      supplier,
      ...rule(value.rule),
      unrounded: value.unrounded,
      cases: value.byCase?.map((text, position) => filled('case', { name: result.cases?.[position], text })),
    });
    entry.dataset.entry = value.name;
    return entry;
  }

  function criterionEntry({ label, met, rating, sides, rule: key }: CriterionView): HTMLElement {
    const entry = filled('criterion', {
      label,
      rating,
      sides,
      outcome: badge(met ? 'pass' : 'fail'),
      ...rule(key),
    });
    entry.dataset.entry = key;
    return entry;
  }

  const card = filled('result', {
    member: result.member,
    outcome: badge(result.outcome),
    about: review.members.find(({ id }) => id === result.member)?.about,
    clause: clause?.label,
    reference: clause?.reference,
    case: result.case,
    note,
    remarks: result.remarks.map((text) => filled('remark', { text })),
    criteria: result.criteria.map(criterionEntry),
    values: values.map(valueEntry),
  });
  card.querySelector('#to-row')?.setAttribute('href', `#${placeOf(result, review)}`);
  card.querySelector('#to-clause')?.setAttribute('href', `#${clause?.anchor}`);
  return card;
}
