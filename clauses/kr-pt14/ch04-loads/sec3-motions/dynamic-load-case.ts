import type { Results, Texts } from 'hullproof/clause';

export function dynamicLoadCase({ loading, load_case }: Texts<'loading' | 'load_case'>): Results {
  return { counted: String(loading !== 'ballast' || !load_case.startsWith('BSP')) };
}
