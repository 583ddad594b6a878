import { withoutAdvice } from '../../record/advice.js';
import { Digits, utilisationText } from '../../record/digits.js';
import { withGaps } from '../../record/not-checked.js';
import type { AssessmentRecord } from '../../record/record.js';
import type { Outcome, Result } from '../../record/result.js';
import { counted, failureText, VERDICT_TEXT } from '../../record/wording.js';
import { currentStyle } from '../style.js';
import { shorten } from '../text.js';
import { generalWarnings } from './coverage.js';
import type { Heading, Outline, Section } from './outline.js';
import { reasonsIn, warningsIn } from './remarks.js';

interface Item {
  kind: Outcome | 'warning' | 'not-checked';
  members: string;
  section?: Heading;
  anchor: string;
  text: string;
}

interface Bar {
  section: Heading;
  member: string;
  utilisation: string;
  failed: boolean;
  /** As percentages of the chart's width. */
  length: string;
  marks: string[];
}

export interface Summary {
  verdict: string;
  statement: string;
  extent: string;
  /** ", with 3 requirements not checked" */
  gaps: string;
  /** The built-in packs that others took the place of. */
  replaced: string;
  counts: { outcome: Outcome; count: number }[];
  items: Item[];
  moreItems: number;
  bars: Bar[];
  moreBars: number;
  ticks: { label: string; at: string; limit: boolean }[];
}

// The summary is one page whatever the design, so its two lists share a fixed height, in lines.
const MOST_ITEMS = 8;
const LINES = 33;
const CHARACTERS = { item: 85, label: 55, caveat: 120 };
const COUNT_ORDER: Outcome[] = [
  'pass',
  'fail',
  'incomplete',
  'out-of-range',
  'survey',
  'computed',
  'not-applicable',
];

export function summary(record: AssessmentRecord, outline: Outline): Summary {
  const all = attentionItems(record, outline);
  const items = all.slice(0, MOST_ITEMS);
  const rated = outline.sections
    .filter(
      ({ clause, results }) =>
        !record.coverage.modelling?.includes(clause.id) || results.some(({ outcome }) => outcome === 'fail'),
    )
    .flatMap((section) => {
      const ratios = section.results.flatMap(({ utilisation }) => utilisation ?? []);
      const top = section.results.reduce<Result | undefined>(
        (a, b) => ((b.utilisation ?? -1) > (a?.utilisation ?? -1) ? b : a),
        undefined,
      );
      return top ? { section, ratios, top, highest: top.utilisation ?? 0 } : [];
    })
    .sort((a, b) => b.highest - a.highest);
  const replaced = record.packs.flatMap(({ id, origin }) => (origin === 'replacement' ? id : [])).join(', ');
  const linesOf = (text: string, room: number): number => Math.ceil(text.length / room);
  let lines = [
    ...items.map(({ text }) => 0.2 + 0.8 * linesOf(text, CHARACTERS.item)),
    ...record.packs.map(({ caveat = '' }) => linesOf(caveat, CHARACTERS.caveat)),
  ].reduce((sum, each) => sum + each, replaced ? 2 : 1);
  const shown = rated.filter(
    ({ section }) => (lines += 0.4 + 0.6 * linesOf(section.title, CHARACTERS.label)) <= LINES,
  );
  const gaps = withGaps(record.not_checked?.length);
  const steps = Math.min(8, Math.max(5, Math.ceil(4 * (rated[0]?.highest ?? 0))));
  const at = (ratio: number): string => (100 * Math.min(1, (4 * ratio) / steps)).toFixed(1);
  // Dots that would cover one another are drawn once.
  const dot = (ratio: number): string => Number(at(ratio)).toFixed(0);

  return {
    verdict: record.verdict,
    statement: VERDICT_TEXT[record.verdict] + gaps,
    gaps,
    extent: `${counted(record.results.length, 'result')} for ${counted(record.members.length, 'member')} under ${counted(record.clauses.length, 'clause')}`,
    replaced,
    counts: COUNT_ORDER.map((outcome) => ({ outcome, count: record.counts[outcome] })),
    items,
    moreItems: all.length - items.length,
    bars: shown.map(({ section, ratios, top, highest }) => ({
      section,
      member: top.member,
      utilisation: highest < 1000 ? utilisationText(highest) : '> 999',
      failed: top.outcome === 'fail',
      length: at(highest),
      marks: [...new Set(ratios.map(dot))],
    })),
    moreBars: rated.length - shown.length,
    ticks: Array.from({ length: steps + 1 }, (_, step) => ({
      label: (step / 4).toFixed(2),
      at: at(step / 4),
      limit: step === 4,
    })),
  };
}

function attentionItems(record: AssessmentRecord, outline: Outline): Item[] {
  const sections = [...outline.sections, ...outline.idle];
  const remarks = [
    ...sections.flatMap((section) => reasonsIn(section, ['out-of-range', 'incomplete'])),
    // One warning of a clause stands for its others.
    ...sections.flatMap((section) => {
      const [first, ...rest] = warningsIn(section);
      return first
        ? { ...first, members: [...new Set([first, ...rest].flatMap(({ members }) => members))] }
        : [];
    }),
  ];
  // A yard's own coverage may not have these headings.
  const within = (anchor: string): string =>
    currentStyle()?.templates.coverage ? outline.coverage.anchor : anchor;
  const others: Item[] = remarks.map(({ kind, section, members, text }) => ({
    kind,
    section,
    members: listed(members),
    text,
    anchor: within(kind === 'warning' ? 'warnings' : 'unfinished'),
  }));
  const whole = { members: '', anchor: outline.coverage.anchor };
  const gaps = record.not_checked ?? [];
  const unchecked =
    gaps.length > 2
      ? [`${gaps.length} requirements, which the coverage lists by chapter.`]
      : gaps.map(({ reference, what }) => `${reference}: ${withoutAdvice(what)}`);
  const general: Item[] = [
    ...unchecked.map((text): Item => ({ ...whole, kind: 'not-checked', text })),
    ...generalWarnings(record).map((text): Item => ({
      ...whole,
      kind: 'warning',
      text,
      anchor: within('warnings'),
    })),
  ];
  const failed = sections.map((section) => ({
    section,
    results: section.results.filter(({ outcome }) => outcome === 'fail').sort(byUtilisation),
  }));
  const crowded = record.counts.fail + others.length + general.length > MOST_ITEMS;
  const failures = failed
    .flatMap(({ section, results }) =>
      (crowded ? [results] : results.map((result) => [result])).map((group) => ({ section, group })),
    )
    .flatMap(({ section, group: [worst, ...rest] }) => (worst ? { section, worst, rest } : []))
    .sort((a, b) => byUtilisation(a.worst, b.worst))
    .map(({ section, worst, rest }) => failure(section, worst, rest));

  // What concerns the whole submission is never among the items cut for room.
  const specific = [...failures, ...others];
  const room = Math.max(0, MOST_ITEMS - general.length);
  const first = [...specific.slice(0, room), ...general].sort(
    (a, b) => Number(a.kind === 'warning') - Number(b.kind === 'warning'),
  );
  return [...first, ...specific.slice(room)].map((item) => ({
    ...item,
    text: shorten(item.text, 4 * CHARACTERS.item),
  }));
}

function failure(section: Section, worst: Result, rest: Result[]): Item {
  const members = listed([worst, ...rest].map(({ member }) => member));
  return {
    kind: 'fail',
    section,
    members,
    anchor: section.anchor,
    text: failureText(worst, new Digits(worst, section.clause.symbols)),
  };
}

function byUtilisation(a: Result, b: Result): number {
  return (b.utilisation ?? Number.MAX_VALUE) - (a.utilisation ?? Number.MAX_VALUE);
}

function listed([first = '', ...rest]: string[]): string {
  return `${first}${rest.length > 0 ? ` and ${rest.length} more` : ''}`;
}
