import type { SymbolSpec } from './symbol.js';

/** What to say of the declarations of one input, unless they all read a value in the same way. */
export function clashOf(symbols: readonly SymbolSpec[]): string | undefined {
  const forms = [...new Set(symbols.map(formOf))];
  return forms.length > 1
    ? `input ${symbols[0]?.name} is declared in different ways: ${forms.join('; ')}.`
    : undefined;
}

export function formOf({ unit, list, choices, section }: SymbolSpec): string {
  return choices
    ? `one of ${choices.toSorted().join(', ')}`
    : `${list ? 'a list' : 'a number'} in ${unit ?? 'no unit'}${section ? `, the profile's ${section}` : ''}`;
}
