import type { Numbers, Results, Rule, Texts } from 'hullproof/clause';
import { AMENDED } from '../constants.js';

export function bucklingFactor(
  { beam_sea, eta_tab }: Numbers<'eta_tab'> & Texts<'beam_sea'>,
  { since }: Rule,
): Results {
  return { eta_all: since(AMENDED) && beam_sea === 'true' ? 1.0 : eta_tab };
}
