import type { Outcome, Result } from '../../record/result.js';
import { groupBy } from '../../record/lists.js';
import type { Heading, Section } from './outline.js';

/** One thing said of several members of a clause. */
export interface Remark {
  section: Heading;
  kind: Outcome | 'warning';
  text: string;
  members: string[];
  first: Result;
}

export function reasonsIn(section: Section, outcomes: readonly Outcome[]): Remark[] {
  return outcomes.flatMap((kind) => {
    const results = section.results.filter(({ outcome }) => outcome === kind);
    return gather(
      section,
      kind,
      results.map((result) => ({ result, text: result.reason ?? '' })),
    );
  });
}

export function warningsIn(section: Section): Remark[] {
  return gather(
    section,
    'warning',
    section.results.flatMap((result) => result.warnings.map((text) => ({ result, text }))),
  );
}

function gather(
  section: Section,
  kind: Remark['kind'],
  sayings: { result: Result; text: string }[],
): Remark[] {
  return [...groupBy(sayings, ({ text }) => text)].flatMap(([text, group]) => {
    const first = group[0]?.result;
    return first ? { section, kind, text, members: group.map(({ result }) => result.member), first } : [];
  });
}
