import type { Results, Rule, Texts } from 'hullproof/clause';

export function tankLoadSets({ tank, load_set }: Texts<'tank' | 'load_set'>, { since }: Rule): Results {
  const fuel = tank === 'lng-fuel' && since('2022-07-01') ? 'FTK' : 'TK';
  const group = tank === 'ballast' ? 'WB' : fuel;
  return { group, loaded: String(load_set.startsWith(group) || (group === 'FTK' && load_set === 'COL')) };
}
