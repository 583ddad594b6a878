import type { ClauseRecord } from '../../record/clause.js';
import type { AssessmentRecord, MemberRecord } from '../../record/record.js';
import type { Result } from '../../record/result.js';
import { editionText, titleOf } from '../../record/wording.js';
import type { Bookmark } from '../document.js';
import { groupBy } from '../../record/lists.js';

export interface Heading {
  /** Anchors are made of numbers only, never of users' text. */
  anchor: string;
  number: string;
  title: string;
}

export interface Section extends Heading {
  clause: ClauseRecord;
  edition: string;
  results: Result[];
}

export interface Chapter extends Heading {
  sections: Section[];
}

/** How the submission is numbered, and where each result stands in it. */
export class Outline {
  readonly particulars = heading(1, 'Principal particulars');
  readonly basis = heading(2, 'Rule basis');
  /** The list of what changed, where the design names a predecessor. */
  readonly predecessor?: Heading;
  readonly chapters: Chapter[];
  /** Where the design has FE results: a section for each file. */
  readonly elements?: Heading & { sections: Heading[] };
  readonly coverage: Heading;
  readonly index: Heading;
  readonly sections: Section[];
  private readonly feeding = new Set<string>();
  private readonly positions: Map<Result, number>;
  private readonly members: Map<string, MemberRecord>;

  constructor(record: AssessmentRecord) {
    if (record.predecessor) {
      const { revision } = record.predecessor.before;
      const since = revision ? `revision ${revision}` : 'the previous revision';
      this.predecessor = { anchor: 'changes', number: '', title: `Changes since ${since}` };
    }
    const results = groupBy(record.results, ({ clause }) => clause);
    this.chapters = [...groupBy(record.clauses, ({ topic }) => topic)].map(([topic, clauses], index) => ({
      ...heading(index + 3, titleOf(topic)),
      sections: clauses.map((clause, position) => ({
        ...heading(`${index + 3}.${position + 1}`, clause.title),
        clause,
        edition: editionText(clause.edition),
        results: results.get(clause.id) ?? [],
      })),
    }));
    let next = this.chapters.length + 3;
    if (record.elements) {
      const sections = record.elements.map(({ id }, at) => heading(`${next}.${at + 1}`, `Model ${id}`));
      this.elements = { ...heading(next++, 'Finite element results'), sections };
    }
    this.coverage = heading(next, 'Coverage');
    this.index = heading(next + 1, 'Index of members');
    this.sections = this.chapters.flatMap(({ sections }) => sections);
    this.positions = new Map(record.results.map((result, position) => [result, position]));
    this.members = new Map(record.members.map((member) => [member.id, member]));
    // Suppliers stand before the clauses that they feed, so one pass backward follows a whole chain.
    for (const { clause, results: own } of this.sections.toReversed()) {
      for (const result of own.filter(
        (each) => each.member === clause.governing || this.feedsGoverning(each),
      )) {
        for (const origin of Object.values(result.origins))
          if (origin.kind === 'clause') this.feeding.add(`${origin.clause} ${result.member}`);
      }
    }
  }

  /** Whether a governing member takes a value from this result. It is then worked too, so that the chain can be followed. */
  feedsGoverning({ clause, member }: Result): boolean {
    return this.feeding.has(`${clause} ${member}`);
  }

  bookmarks(): Bookmark[] {
    const mark = ({ anchor, number, title }: Heading, level: number): Bookmark => ({
      anchor,
      title: `${number} ${title}`.trim(),
      level,
    });
    return [
      { anchor: 'summary', title: 'Summary', level: 1 },
      { anchor: 'contents', title: 'Contents', level: 1 },
      ...[this.predecessor ?? [], this.particulars, this.basis].flat().map((heading) => mark(heading, 1)),
      ...[this.chapters, this.elements ?? []]
        .flat()
        .flatMap((chapter) => [mark(chapter, 1), ...chapter.sections.map((section) => mark(section, 2))]),
      ...[this.coverage, this.index].map((heading) => mark(heading, 1)),
    ];
  }

  sectionOf(clause: string): Section | undefined {
    return this.sections.find((section) => section.clause.id === clause);
  }

  /** The result's row in its clause's table of members. */
  rowAnchor(result: Result): string {
    return `r${this.positions.get(result)}`;
  }

  member(id: string): MemberRecord | undefined {
    return this.members.get(id);
  }
}

function heading(number: number | string, title: string): Heading {
  return { anchor: `s${String(number).replace('.', '-')}`, number: String(number), title };
}
