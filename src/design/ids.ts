import type { Problems } from '../input/problems.js';
import { suggestion } from '../input/suggest.js';
import type { Catalogue } from '../library/catalogue.js';
import { beyondInput } from '../library/drawn-inputs.js';
import { kindsOf } from '../library/drawn-kinds.js';
import type { MemberRecord } from '../record/record.js';
import { describePlace } from '../record/result.js';
import type { Member } from './design.js';

/** Each id is used once, and each `part_of` names a member that others can be part of. */
export function checkIds(members: readonly Member[], catalogue: Catalogue, problems: Problems): void {
  const byId = new Map<string, MemberRecord>();
  for (const { record } of members) {
    const first = byId.get(record.id);
    if (first)
      problems.add(
        record.origin,
        `duplicate id "${record.id}": it is first used at ${describePlace(first.origin)}.`,
      );
    else byId.set(record.id, record);
  }

  for (const { beyond } of catalogue.packs) if (beyond) checkBeyond(members, beyond.kind, problems);

  const ownerKinds = catalogue.kinds().filter((kind) => catalogue.isOwner(kind));
  const owners = [...byId.values()].filter(({ kind }) => ownerKinds.includes(kind)).map(({ id }) => id);
  const isDrySpace = (member: Member): boolean =>
    member.record.kind === 'space' && !member.typed && kindsOf(member).length === 1;
  const drySpaces = new Set(members.filter(isDrySpace).map(({ record }) => record.id));
  for (const { id, kind, part_of, origin } of byId.values()) {
    if (part_of === undefined) continue;
    const parent = byId.get(part_of);
    const chain = new Set([part_of]);
    for (const link of chain) chain.add(byId.get(link)?.part_of ?? link);
    if (!parent)
      problems.add(
        origin,
        `${id} is part of "${part_of}", and there is no such member.${suggestion(part_of, owners)}`,
      );
    else if (catalogue.isDrawn(kind)) continue;
    else if (drySpaces.has(part_of))
      problems.add(origin, `${id} cannot be part of ${part_of}: a space that holds no liquid is no tank.`);
    else if (!ownerKinds.includes(parent.kind))
      problems.add(
        origin,
        `${id} cannot be part of ${part_of}: a ${parent.kind} holds no inputs for others.`,
      );
    else if (chain.has(id)) problems.add(origin, `${id} is part of itself.`);
  }
}

/** A boundary that names the tank on its other side names one that is there. */
function checkBeyond(members: readonly Member[], kind: string, problems: Problems): void {
  const { name } = beyondInput(kind);
  const tanks = members.flatMap((member) => (kindsOf(member).includes(kind) ? member.record.id : []));
  for (const { record, inputs } of members) {
    const given = inputs.get(name);
    if (!given) continue;
    const [named, others] = [String(given.value), tanks.filter((id) => id !== record.part_of)];
    if (!others.includes(named))
      problems.add(
        given.origin,
        `${record.id}, ${name}: there is no other ${kind} "${named}".${suggestion(named, others)}`,
      );
  }
}
