import type { Numbers, Results, Texts } from 'hullproof/clause';

export function forecastle({ arrangement, L }: Texts<'arrangement'> & Numbers<'L'>): Results {
  return { l_req: (arrangement === 'forecastle' ? 0.07 : 0.15) * L };
}
