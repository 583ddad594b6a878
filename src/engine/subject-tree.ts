import type { Design, Member } from '../design/design.js';
import { symbolsIn } from '../formula/syntax.js';
import { girderOf, type Girder } from '../hull/girder.js';
import type { Hull } from '../hull/hull.js';
import { beyondInput } from '../library/drawn-inputs.js';
import { kindsOf } from '../library/drawn-kinds.js';
import { SHIP } from '../library/header.js';
import { linkTo } from '../library/symbol.js';
import type { Gap } from '../record/not-checked.js';
import { remembering } from '../runtime/memo.js';
import { Subject, type Assessment, type Beyond } from './subject.js';

/** The subjects of one design, each made once, under the one that it is part of. */
export class SubjectTree {
  /** The boundaries that do not say whether a tank lies beyond them. */
  readonly gaps: { member: string; gap: Gap }[] = [];
  private readonly members: Map<string, Member>;
  private readonly made = new Map<string, Subject>();
  private readonly girders = new Map<Hull, { gross?: Girder; net?: Girder | null }>();
  private readonly membersOf = remembering((kind) =>
    this.design.members.filter((member) => kindsOf(member).includes(kind)),
  );
  private readonly assessment: Assessment;

  constructor(
    private readonly design: Design,
    readonly isBrief = false,
  ) {
    const { catalogue, ship, members } = design;
    this.members = new Map(members.map((member) => [member.record.id, member]));
    this.assessment = {
      library: catalogue.library,
      keyOf: catalogue.keyOf,
      dates: ship,
      shipType: ship.type,
      isBrief,
      typeOrigin: { kind: 'file', file: design.sources[0]?.name ?? '' },
      subjectOf: (id) => this.subject(id),
      membersOf: (kind) => this.ofKind(kind),
      girder: (hull, basis) => this.girder(hull, basis),
    };
  }

  /** Of a member, or of the ship. */
  subject(id: string): Subject {
    let subject = this.made.get(id);
    if (!subject) this.made.set(id, (subject = this.make(id)));
    return subject;
  }

  /** Net is undefined where the ship's rules deduct nothing, or cannot tell what. */
  girder(hull: Hull, basis: 'gross' | 'net'): Girder | undefined {
    let girders = this.girders.get(hull);
    if (!girders) this.girders.set(hull, (girders = {}));
    if (basis === 'gross') return (girders.gross ??= girderOf(hull));
    if (girders.net === undefined) {
      // A deduction that asks for the net section must find none, and not itself again.
      girders.net = null;
      girders.net = this.netGirder(hull) ?? null;
    }
    return girders.net ?? undefined;
  }

  private make(id: string): Subject {
    const member = this.members.get(id);
    if (!member)
      return new Subject(this.assessment, { id: SHIP, kinds: [SHIP], inputs: this.design.particulars });
    const parent = this.subject(member.record.part_of ?? SHIP);
    const hull = this.design.hulls?.find(({ members }) => members.has(id));
    const identity = { id, kinds: kindsOf(member), inputs: member.inputs, parent, hull };
    const subject = new Subject(this.assessment, identity);
    const beyond = this.beyond(subject, member, parent);
    return beyond ? new Subject(this.assessment, { ...identity, beyond }) : subject;
  }

  private ofKind(kind: string): Subject[] {
    return this.membersOf(kind).map(({ record }) => this.subject(record.id));
  }

  /** The tank that the member names as lying on its other side, or else the only one that its pack finds there. */
  private beyond(subject: Subject, { record, inputs }: Member, parent: Subject): Beyond | undefined {
    const rule = this.design.catalogue.packs.find(({ beyond }) =>
      beyond?.applies_to.includes(record.kind),
    )?.beyond;
    if (!rule) return undefined;
    const { kind, own } = rule;
    const others = this.ofKind(kind).filter((other) => other !== parent);
    const named = inputs.get(beyondInput(kind).name)?.value;
    if (named !== undefined) return { kind, own, parent: others.find(({ id }) => id === named) };
    const { clause, name } = linkTo(rule.clause);
    const { outcome, missing = [] } = subject.calculate(clause);
    if (outcome === 'not-applicable') return undefined;
    // Whether any tank lies there at all may turn on an input that the member never had to give.
    const { plan } = subject.taskFor(clause);
    const untold = plan.applies
      .flatMap(({ logic }) => symbolsIn(logic.condition))
      .filter((input) => missing.includes(input));
    if (untold.length > 0) {
      const gap = {
        reference: plan.edition.reference,
        what: `${plan.clause.title}: needs ${untold.join(', ')}.`,
      };
      return void this.gaps.push({ member: record.id, gap });
    }
    const [only, another] = others.filter(
      (other) => subject.with(undefined, other).calculate(clause).values[name] === 'true',
    );
    return { kind, own, parent: another ? undefined : only };
  }

  private netGirder(hull: Hull): Girder | undefined {
    const rule = this.design.catalogue.packs.find((pack) => pack.hull_girder)?.hull_girder;
    if (!rule || ![...hull.members.values()].some(({ kind }) => kind === 'space')) return undefined;
    const deductions = new Map<string, number>();
    for (const [id, { kind }] of hull.members) {
      if (kind !== 'strake' && kind !== 'longitudinal') continue;
      const deduction = this.greatest(id, rule.deduction);
      if (deduction === undefined) return undefined;
      deductions.set(id, deduction);
    }
    const { torsional_stress: stress } = rule;
    return girderOf(
      hull,
      (id) => deductions.get(id) ?? 0,
      stress ? (id): number | undefined => this.greatest(id, stress) : undefined,
    );
  }

  /** Of a result over all the member's panels and faces. Undefined unless each gives it, or does not apply. */
  private greatest(id: string, link: string): number | undefined {
    const { clause, name } = linkTo(link);
    const subject = this.subject(id);
    const task = subject.taskFor(clause);
    const values: number[] = [];
    subject.cases.apart(() =>
      subject.cases.sweep(() => {
        const sheet = task.sheet();
        if (sheet.outcome !== 'not-applicable') values.push(Number(sheet.valueOfName(name)));
      }),
    );
    const greatest = Math.max(...values);
    return Number.isFinite(greatest) ? greatest : undefined;
  }
}
