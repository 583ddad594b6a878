import type { Numbers, Rule, Texts } from 'hullproof/clause';

export type Column = Numbers<'l' | 'A_eff' | 'R_eH'> & Texts<'direction' | 'sniped'>;

/** The least inertia of a stiffener that is compressed along its length. */
export function stiffenerInertia(
  { l, A_eff, R_eH, direction, sniped }: Column,
  { lookup }: Rule,
): Numbers<'C' | 'I_req'> {
  const { C } = lookup<Numbers<'C'>>('slenderness', { direction, sniped });
  return { C, I_req: (C * l ** 2 * A_eff * R_eH) / 235 };
}
