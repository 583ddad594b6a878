import { union } from '../compare/differences.js';
import type { ChecklistLine } from '../record/checklist.js';
import type { Finding } from './finding.js';
import { PATHS } from './layout.js';
import { describeMismatch } from './mismatches.js';

/** Each item that the checklist asks for, and each limit that it sets, held against the replay's. */
export function checklistFindings(
  archived: readonly ChecklistLine[],
  replayed: readonly ChecklistLine[],
  kind: Finding['kind'],
): Finding[] {
  const [old, now] = [demandsOf(archived), demandsOf(replayed)];
  return union(old.keys(), now.keys()).flatMap((demand): Finding | [] => {
    const message =
      old.has(demand) && now.has(demand)
        ? describeMismatch(old.get(demand), now.get(demand))
        : `only the ${old.has(demand) ? 'archive' : 'replay'} has it.`;
    return message ? { kind, file: PATHS.checklist, message: `${demand}: ${message}` } : [];
  });
}

function demandsOf(lines: readonly ChecklistLine[]): Map<string, object> {
  const demands = new Map<string, object>();
  for (const { member, items, measure } of lines) {
    for (const { clause, block } of items) demands.set(`${member}, item ${block} of ${clause}`, {});
    if (!measure) continue;
    const { name, designed = null, least = null, greatest = null, acceptable = null } = measure;
    demands.set(`${member}, ${name} of ${measure.holder}`, { designed, least, greatest, acceptable });
  }
  return demands;
}
