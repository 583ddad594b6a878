import type { Style } from './layout.js';
import { element, type Xml } from './xml.js';

export const SPREADSHEET = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const FIRST_CUSTOM_FORMAT = 164;

/** Distinct elements, each known by its position. */
class Pool {
  private readonly indexes = new Map<string, number>();
  private readonly items: Xml[] = [];

  indexOf(item: Xml): number {
    const index = this.indexes.get(item.markup) ?? this.items.push(item) - 1;
    this.indexes.set(item.markup, index);
    return index;
  }

  list(name: string): Xml {
    return element(name, { count: this.items.length }, this.items);
  }
}

/** Gives each style its index, and then writes them all. */
export class Styles {
  private readonly fonts = new Pool();
  private readonly fills = new Pool();
  private readonly borders = new Pool();
  private readonly cells = new Pool();
  private readonly formats: string[] = [];
  private readonly known = new Map<string, number>();

  constructor() {
    // Excel takes the first two fills to be these, whatever the file says.
    for (const patternType of ['none', 'gray125'])
      this.fills.indexOf(element('fill', {}, [element('patternFill', { patternType })]));
    this.indexOf({});
  }

  indexOf(style: Style): number {
    const key = JSON.stringify(style);
    const index = this.known.get(key) ?? this.cells.indexOf(this.cellFormat(style));
    this.known.set(key, index);
    return index;
  }

  sheet(): Xml {
    const formats = this.formats.map((formatCode, index) =>
      element('numFmt', { numFmtId: FIRST_CUSTOM_FORMAT + index, formatCode }),
    );
    return element('styleSheet', { xmlns: SPREADSHEET }, [
      formats.length > 0 && element('numFmts', { count: formats.length }, formats),
      this.fonts.list('fonts'),
      this.fills.list('fills'),
      this.borders.list('borders'),
      element('cellStyleXfs', { count: 1 }, [
        element('xf', { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 }),
      ]),
      this.cells.list('cellXfs'),
      element('cellStyles', { count: 1 }, [element('cellStyle', { name: 'Normal', xfId: 0, builtinId: 0 })]),
    ]);
  }

  private cellFormat(style: Style): Xml {
    const { format, fill, border, align, vertical = 'top', wrap } = style;
    if (format && !this.formats.includes(format)) this.formats.push(format);
    const attributes = {
      numFmtId: format ? FIRST_CUSTOM_FORMAT + this.formats.indexOf(format) : 0,
      fontId: this.fonts.indexOf(fontOf(style)),
      fillId: fill ? this.fills.indexOf(fillOf(fill)) : 0,
      borderId: this.borders.indexOf(borderOf(border)),
      xfId: 0,
      applyNumberFormat: 1,
      applyFont: 1,
      applyFill: 1,
      applyBorder: 1,
      applyAlignment: 1,
    };
    const alignment = element('alignment', { horizontal: align, vertical, wrapText: wrap ? 1 : undefined });
    return element('xf', attributes, [alignment]);
  }
}

function fontOf({ bold, italic, size = 10, colour = '000000' }: Style): Xml {
  return element('font', {}, [
    bold && element('b'),
    italic && element('i'),
    element('sz', { val: size }),
    element('color', { rgb: `FF${colour}` }),
    element('name', { val: 'Calibri' }),
  ]);
}

function fillOf(colour: string): Xml {
  const pattern = element('patternFill', { patternType: 'solid' }, [
    element('fgColor', { rgb: `FF${colour}` }),
  ]);
  return element('fill', {}, [pattern]);
}

function borderOf(drawn = false): Xml {
  const sides = ['left', 'right', 'top', 'bottom'].map((side) =>
    drawn ? element(side, { style: 'thin' }, [element('color', { rgb: 'FFB0B7BF' })]) : element(side),
  );
  return element('border', {}, [...sides, element('diagonal')]);
}
