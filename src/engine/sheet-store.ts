import { firstOf, hasLoadCase, type Axes, type Axis } from './axes.js';
import { OPEN, type Cases, type Placed } from './cases.js';
import type { Worksheet } from './worksheet.js';

/** Nested by the choice on each axis. */
type Shelf = (Shelf | Worksheet | undefined)[];

interface Shelved {
  axes: Axes;
  root: Shelf;
}

/** Worked sheets, each found by the choices on only those axes that it read. */
export class SheetStore {
  private shelves: Shelved[] = [];

  /** A sheet that turns on one axis that is still open takes that axis up. Of two, only working tells which comes first. */
  find(cases: Cases, member: Placed): Worksheet | undefined {
    const { chosen } = cases;
    for (const { axes, root } of this.shelves) {
      let found = root[0];
      let open: Axis | undefined;
      for (let rest = axes; rest !== 0 && found; rest &= rest - 1) {
        const position = firstOf(rest);
        const index = chosen[position] ?? OPEN;
        if (index !== OPEN) found = (found as Shelf)[index];
        else {
          const axis = cases.axes[position];
          found = !open && axis?.isUniform ? (found as Shelf)[0] : undefined;
          open = axis;
        }
      }
      if (!found) continue;
      if (open) cases.choose(open, member);
      return found as Worksheet;
    }
    return undefined;
  }

  dropLoadCases(): void {
    this.shelves = this.shelves.filter(({ axes }) => !hasLoadCase(axes));
  }

  /** Gives the sheet that then stands for the present case. */
  keep(sheet: Worksheet, { chosen, axes }: Cases): Worksheet {
    let shelf: Shelved | undefined;
    for (const each of this.shelves) if (each.axes === sheet.axes) shelf = each;
    if (!shelf) this.shelves.unshift((shelf = { axes: sheet.axes, root: new Array<undefined>(1) }));
    let level = shelf.root;
    let index = 0;
    for (let rest = sheet.axes; rest !== 0; rest &= rest - 1) {
      const position = firstOf(rest);
      level = (level[index] ??= new Array<undefined>(axes[position]?.choices.length || 2)) as Shelf;
      index = chosen[position] ?? 0;
    }
    return (level[index] ??= sheet) as Worksheet;
  }
}
