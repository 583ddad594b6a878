import type { Results, Rule, Texts } from 'hullproof/clause';

const STOOLS: Partial<Texts<string>> = { stool: 'SP-A', 'stool-diaphragm': 'UP-B' };

export function bucklingMethod(
  { element, free_edge }: Texts<'element' | 'free_edge'>,
  { since, lookup }: Rule,
): Results {
  const { method_table } = lookup<Partial<Texts<'method_table'>>>('methods', { element });
  const method_base = (since('2025-07-01') ? STOOLS[element] : undefined) ?? method_table;
  const method_req = free_edge === 'true' ? method_base?.replace('-A', '-B') : method_base;
  return { method_table, method_base, method_req };
}
