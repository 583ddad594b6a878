import type { Numbers, Results } from 'hullproof/clause';

export function testHead({ T_SC, z_top, z }: Numbers<'T_SC' | 'z_top' | 'z'>): Results {
  return { T_test: T_SC / 3, h_T: z_top + 2.4 - z };
}
