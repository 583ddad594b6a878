import { atMost, type Numbers, type Results, type Texts } from 'hullproof/clause';

type Element = Numbers<'mesh' | 't' | 'K'> & Texts<'spot'>;

const LISTED: Partial<Numbers<string>> = { 'listed-at-weld': 1.35, 'listed-off-weld': 1.53 };

export function rackingFineMesh({ spot, mesh, t, K }: Element): Results {
  const beta_m = meshFactor(mesh, t);
  const beta = LISTED[spot] ?? beta_m;
  return { beta_m, beta, sigma_fine_allow: 0.94 * beta * (235 / K) };
}

function meshFactor(mesh: number, t: number): number {
  if (atMost(mesh, 2 * t)) return 1.7;
  if (atMost(mesh, 50)) return 1.5;
  if (atMost(mesh, 100)) return 1.25;
  return atMost(mesh, 200) ? 1.15 : NaN;
}
