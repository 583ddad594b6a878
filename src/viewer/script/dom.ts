import type { Outcome } from '../../record/result.js';
import type { ResultView, Review, ValueView } from '../review.js';

type Content = string | Node | readonly Node[] | undefined;

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  const found = document.getElementById(id);
  if (!found) throw new TypeError(`The page has no "${id}".`);
  return found as Found;
}

/** A copy of a template with its slots filled. A string only ever becomes text, and an unfilled slot goes. */
export function filled(id: string, slots: Record<string, Content> = {}): HTMLElement {
  const copy = document.importNode(byId<HTMLTemplateElement>(id).content, true);
  for (const slot of copy.querySelectorAll<HTMLElement>('[data-slot]')) {
    const content = [slots[slot.dataset.slot ?? ''] ?? []].flat();
    if (content.length === 0) slot.remove();
    else slot.append(...content);
  }
  return copy.firstElementChild as HTMLElement;
}

export function badge(outcome: Outcome): HTMLElement {
  return filled(`outcome-${outcome}`);
}

export function onClick(element: HTMLElement, act: () => void): HTMLElement {
  element.addEventListener('click', act);
  return element;
}

export function valuesOf(result: ResultView, { values }: Review): ValueView[] {
  return result.values.flatMap((position) => values[position] ?? []);
}

/** The anchor of a result's row or, where its clause's table leaves it out, of its clause. */
export function placeOf({ anchor, clause }: ResultView, { clauses }: Review): string {
  return document.getElementById(anchor) ? anchor : (clauses[clause]?.anchor ?? '');
}
