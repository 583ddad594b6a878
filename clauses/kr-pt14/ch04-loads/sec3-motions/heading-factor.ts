import type { Results, Texts } from 'hullproof/clause';

export function headingFactor({ scenario, load_case }: Texts<'scenario' | 'load_case'>): Results {
  return { f_beta: scenario === 'extreme' && load_case.startsWith('BS') ? 0.8 : 1 };
}
