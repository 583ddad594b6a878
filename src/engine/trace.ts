import type { Cases, Extreme, Value } from '../formula/syntax.js';
import type { Found, Table } from '../library/table.js';
import type { SectionRecord } from '../record/profile.js';
import type { Origin, Step } from '../record/result.js';
import type { Setting } from './cases.js';
import type { Slot } from './plan.js';

/** How a worksheet came by its values. It is kept only for the cases that go in the record. */
export class Trace {
  /** In the order in which they were found. A symbol's name is always safe as a key. */
  readonly values: Record<string, Value> = {};
  readonly origins: Record<string, Origin> = {};
  readonly steps: Step[] = [];
  sections: SectionRecord[] | undefined = undefined;
  /** What each `cases`, min, max and table chose, in order. */
  readonly choices: { site: Cases | Extreme | Table; choice: number; options?: number[] }[] = [];

  /** Each supplier that gave a value, with the axes that were set apart for it. */
  readonly suppliers: { member: string; clause: string; apart: readonly Setting[] }[] = [];

  readonly chose = (site: Cases | Extreme | Table, choice: number, options?: number[]): void => {
    this.choices.push({ site, choice, options });
  };

  note({ name }: Slot, value: Value, origin: Origin): void {
    this.values[name] = value;
    this.origins[name] = origin;
  }

  step(slot: Slot, value: Value | undefined, found?: Found): void {
    const { name, definer } = slot;
    if (!definer || value === undefined) return;
    const step: Step = { symbol: name, branch: undefined, options: undefined, lookup: found?.lookup };
    if (definer.type === 'formula') {
      const { expression } = definer;
      step.branch = expression.type === 'cases' ? this.choiceAt(expression)?.choice : undefined;
      const governing =
        expression.type === 'cases' ? expression.branches[step.branch ?? -1]?.value : expression;
      step.options = this.choiceAt(governing)?.options;
    }
    if (definer.type === 'table') for (const row of found?.lookup.rows ?? []) this.chose(definer.table, row);
    this.note(slot, value, { kind: definer.type });
    this.steps.push(step);
  }

  private choiceAt(node?: object): { choice: number; options?: number[] } | undefined {
    return this.choices.findLast(({ site }) => site === node);
  }
}
