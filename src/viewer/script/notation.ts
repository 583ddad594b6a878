import { byId } from './dom.js';

/** The symbols and rules of one clause, which were typeset when the page was written. */
export class Notation {
  private readonly entries: HTMLElement[];

  constructor(clause: number) {
    this.entries = [...byId<HTMLTemplateElement>(`notation-${clause}`).content.children] as HTMLElement[];
  }

  symbol(name: string): Node | undefined {
    return this.entries.find(({ dataset }) => dataset.symbol === name)?.cloneNode(true);
  }

  rule(key = ''): Node | undefined {
    return this.entries.find(({ dataset }) => dataset.rule === key)?.cloneNode(true);
  }

  /** A symbol in the document is known by its typeset form, so the printed parts need no names in them. */
  nameIn(holder: Element | null | undefined): string | undefined {
    const math = holder?.querySelector('math') ?? null;
    return this.entries.find((entry) => entry.firstElementChild?.isEqualNode(math))?.dataset.symbol;
  }
}
