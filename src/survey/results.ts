import type { Design, Member } from '../design/design.js';
import type { Edition } from '../library/edition.js';
import { SHIP } from '../library/header.js';
import { namesRead } from '../library/part.js';
import { PROFILE } from '../library/profile-inputs.js';
import type { SymbolSpec } from '../library/symbol.js';
import { kindsOf } from '../library/drawn-kinds.js';
import { groupBy } from '../record/lists.js';
import { isGiven, needsAttention, type Result } from '../record/result.js';
import { remembering, rememberingFor } from '../runtime/memo.js';

/** An input of one member, or of the ship, that a result rests on. */
export interface Source {
  holder: string;
  symbol: SymbolSpec;
}

/** A design's results by member, and the given inputs that each was worked from. */
export class Results {
  readonly members: Map<string, Member>;
  private readonly byMember: Map<string, Result[]>;
  private readonly sources = rememberingFor<Result, Map<string, Source[]>>(() => new Map());

  constructor(
    readonly design: Design,
    results: readonly Result[],
  ) {
    this.members = new Map(design.members.map((member) => [member.record.id, member]));
    this.byMember = groupBy(results, ({ member }) => member);
  }

  of(member: string): Result[] {
    return this.byMember.get(member) ?? [];
  }

  readonly editionOf = rememberingFor(({ clause, edition }: Result): Edition | undefined =>
    this.design.catalogue.library.clause(clause).editions.find(({ record }) => record.id === edition),
  );

  /** Whether members of a kind hold inputs for their parts, as a tank does. */
  readonly isOwner = remembering((kind) => this.design.catalogue.isOwner(kind));

  /** The member, those that it is part of, and the ship. */
  readonly lineage = remembering((id): readonly string[] =>
    id === SHIP ? [id] : [id, ...this.lineage(this.members.get(id)?.record.part_of ?? SHIP)],
  );

  /** Whose input a symbol is, in a clause that is worked for this member. */
  holderOf(member: string, { of }: SymbolSpec): string | undefined {
    const isOwner = (id: string): boolean => {
      const owner = this.members.get(id);
      return owner ? kindsOf(owner).includes(of) : of === SHIP;
    };
    return of === 'member' ? member : this.lineage(member).find(isOwner);
  }

  /** What the design gives it as. */
  keyOf({ holder, symbol }: Source): string {
    return this.design.catalogue.keyOf(symbol, this.members.get(holder)?.record.kind ?? SHIP);
  }

  given(source: Source): unknown {
    return (this.members.get(source.holder)?.inputs ?? this.design.particulars).get(this.keyOf(source))
      ?.value;
  }

  /** A member's results, but for those whose clause means another input by this one's name. */
  agreeingOn(member: string, source: Source): Result[] {
    return this.of(member).filter((result) => {
      const symbol = this.editionOf(result)?.inputs.find(({ name }) => name === source.symbol.name);
      return !symbol || this.keyOf({ ...source, symbol }) === this.keyOf(source);
    });
  }

  /** The given inputs behind one value of a result, through its steps and its suppliers. */
  behind(result: Result, name: string): Source[] {
    const known = this.sources(result);
    let sources = known.get(name);
    if (!sources) known.set(name, (sources = this.trace(result, name)));
    return sources;
  }

  private trace(result: Result, name: string): Source[] {
    const [edition, origin] = [this.editionOf(result), result.origins[name]];
    const definer = edition?.definers.get(name);
    if (definer) {
      const sources = new Set<Source>();
      for (const other of namesRead(definer))
        for (const source of this.behind(result, other)) sources.add(source);
      return [...sources];
    }
    const symbol = edition?.inputs.find((input) => input.name === name);
    const holder = symbol && this.holderOf(result.member, symbol);
    if (!symbol || holder === undefined) return [];
    if (origin?.kind === 'profile') return [{ holder, symbol: PROFILE }];
    // A result that stopped short has not read all that was given for it.
    if (isGiven(origin) || this.given({ holder, symbol }) !== undefined) return [{ holder, symbol }];
    if (symbol.section && this.given({ holder, symbol: PROFILE })) return [{ holder, symbol: PROFILE }];
    const { link } = symbol;
    if (!link) return [];
    for (const member of this.lineage(result.member)) {
      const supplied = this.of(member).find(({ clause }) => clause === link.clause);
      if (supplied) return this.behind(supplied, link.name);
    }
    return [];
  }

  /** Whether an input, or the profile, is behind a criterion that is not met. */
  failsOn(result: Result, name: string | undefined): boolean {
    const parts = this.editionOf(result)?.parts ?? [];
    const read = result.criteria.flatMap(({ met, block }) =>
      met || !parts[block] ? [] : namesRead(parts[block].logic),
    );
    const sources = read.flatMap((each) => this.behind(result, each));
    return (
      read.includes(name ?? '') ||
      sources.some((source) => this.keyOf(source) === name || source.symbol === PROFILE)
    );
  }

  /** Whether an input is behind any criterion of a result, or behind what it could not work. */
  restsOn(result: Result, input: Source): boolean {
    if (result.criteria.length === 0 && !needsAttention(result.outcome)) return false;
    return (this.editionOf(result)?.inputs ?? []).some(({ name }) =>
      this.behind(result, name).some(
        (source) => source.holder === input.holder && this.keyOf(source) === this.keyOf(input),
      ),
    );
  }
}
