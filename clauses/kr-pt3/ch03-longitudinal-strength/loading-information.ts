import { atLeast, type Numbers, type Results, type Texts } from 'hullproof/clause';

export function loadingInformation({
  L_f,
  loading_category,
}: Numbers<'L_f'> & Texts<'loading_category'>): Results {
  return {
    manual: atLeast(L_f, 65) ? 'needed' : 'exempt',
    instrument: atLeast(L_f, 100) && loading_category !== 'even' ? 'needed' : 'exempt',
  };
}
