import { atMost, type Numbers, type Results, type Texts } from 'hullproof/clause';

type Element = Numbers<'mesh' | 't' | 'K'> & Texts<'spot'>;

export function rackingFineMesh(element: Element): Results {
  const beta = meshFactor(element);
  return { beta, sigma_fine_allow: 0.94 * beta * (235 / element.K) };
}

function meshFactor({ spot, mesh, t }: Element): number {
  if (spot === 'listed-at-weld') return 1.35;
  if (spot === 'listed-off-weld') return 1.53;
  if (atMost(mesh, 2 * t)) return 1.7;
  if (atMost(mesh, 50)) return 1.5;
  if (atMost(mesh, 100)) return 1.25;
  return atMost(mesh, 200) ? 1.15 : NaN;
}
