import { isWeighed } from '../input/units.js';
import { SHIP, type Header } from '../library/header.js';
import type { SymbolSpec } from '../library/symbol.js';
import { marksGrade } from '../profile/grade-marks.js';
import type { Place } from '../record/result.js';
import { counted, unitText, withUnit } from '../record/wording.js';
import type { Givens, Member } from './design.js';
import type { Context } from './grid.js';
import { SAMPLE_PREFIX } from './keys.js';
import { UsualRange } from './usual-range.js';
import { GRAVITY } from './value.js';

interface Finding {
  place: Place;
  message: string;
  others: number;
}

/** Warns of values that were read, but may not be what was meant. A whole column gets one warning. */
export function reviewValues(particulars: Givens, members: readonly Member[], context: Context): void {
  const { catalogue, doubts } = context;
  const { library } = catalogue;
  const kinds = new Set([SHIP, ...members.map(({ record }) => record.kind)]);
  const declaring = new Map<string, Header[]>();
  for (const clause of library.withSuppliers([...kinds].flatMap((kind) => catalogue.clausesFor(kind))))
    clause.symbols.forEach((_, name) => declaring.get(name)?.push(clause) ?? declaring.set(name, [clause]));
  const shipInputs = catalogue.shipInputs();
  const ranges = new Map<SymbolSpec[], UsualRange>();
  const findings = new Map<string, Finding>();

  function rangeOf(symbol: SymbolSpec, symbols: SymbolSpec[]): UsualRange {
    const alike = new Set<SymbolSpec | undefined>(symbols);
    const takers = declaring.get(symbol.name)?.filter((clause) => alike.has(clause.symbols.get(symbol.name)));
    const range = new UsualRange(symbol, symbols, takers ?? []);
    ranges.set(symbols, range);
    return range;
  }

  function review(owner: string, kind: string, inputs: Givens): void {
    const accepted = kind === SHIP ? shipInputs : catalogue.inputsFor(kind, inputs.keys());
    inputs.forEach(({ origin, entered }, name) => {
      const symbols = accepted.get(name);
      const symbol = symbols?.[0];
      if (!symbol || !entered || origin.kind === 'argument') return;
      const range = ranges.get(symbols) ?? rangeOf(symbol, symbols);
      let doubt: string | undefined;
      let doubted = '';
      let mass: string | undefined;
      for (const quantity of entered) {
        if (!doubt && (doubt = range.doubt(quantity)))
          doubted = withUnit(String(quantity.number), quantity.unit ?? symbol.unit);
        if (quantity.unit && isWeighed(quantity.unit, symbol.unit)) mass ??= quantity.unit;
      }
      if (!doubt && !mass) return;
      const note = (topic: string, words: string): void => {
        const key = [origin.file, origin.sheet, kind, name, topic].join('\n');
        const earlier = findings.get(key);
        if (earlier) earlier.others += 1;
        else findings.set(key, { place: origin, message: `${name} of ${owner} ${words}`, others: 0 });
      };
      if (doubt) note(doubt, `is ${doubted}, ${doubt}`);
      if (mass)
        note(
          'mass',
          `is given as a mass, in ${unitText(mass)}. It is taken as a force, with g = ${GRAVITY}.`,
        );
    });
  }

  review('the ship', SHIP, particulars);
  for (const { record, inputs } of members) review(record.id, record.kind, inputs);
  for (const { place, message, others } of findings.values())
    doubts.add(
      place,
      others > 0 ? `${message} The same holds for ${counted(others, 'other member')}.` : message,
    );

  for (const { record, inputs } of members) {
    const [profile, grade] = [inputs.get('profile'), inputs.get('grade')?.value];
    const other = typeof grade === 'string' && profile?.marks?.find((mark) => !marksGrade(mark, grade));
    if (profile && other)
      doubts.add(
        profile.origin,
        `the profile of ${record.id} is marked ${other}, but it is assessed with its grade, ${grade}.`,
      );
  }

  const samples = members.filter(({ record }) => record.id.startsWith(SAMPLE_PREFIX));
  if (samples[0])
    doubts.add(
      samples[0].record.origin,
      `the design still holds ${counted(samples.length, 'invented member')}. Replace or delete each one whose id starts with "${SAMPLE_PREFIX}".`,
    );
}
