import type { Style } from '../documents/style.js';

export interface StyleOptions {
  /** A folder with a yard's logo, company block, paper size, style sheet and templates. */
  style?: string;
}

/**
 * The templates are loaded only where there is a style to hold against them.
 * @internal
 */
export async function openStyle({ style }: StyleOptions): Promise<Style | undefined> {
  return style === undefined ? undefined : (await import('../style/read-style.js')).readStyle(style);
}
