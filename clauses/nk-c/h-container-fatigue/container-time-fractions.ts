import { abs, type Lists, type Results } from 'hullproof/clause';

export function containerTimeFractions({ alpha_j = [] }: Partial<Lists<'alpha_j'>>): Results {
  const alpha_std = 0.5;
  return { alpha_std, departure: alpha_j.reduce((sum, alpha) => sum + abs(alpha - alpha_std), 0) };
}
