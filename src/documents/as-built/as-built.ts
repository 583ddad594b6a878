import {
  STANDING_TEXT,
  STANDINGS,
  type AsBuiltRecord,
  type Standing,
  type SurveyedLine,
} from '../../record/as-built.js';
import { utilisationText } from '../../record/digits.js';
import { titleOf } from '../../record/wording.js';
import { lineText, measureText } from '../checklist/line-text.js';
import { byStage, inParts, NO_LOCATION } from '../checklist/stages.js';
import type { Document } from '../document.js';
import { frameFor } from '../frame.js';
import { render, shellFor } from '../render.js';

const TITLES: Record<Standing, string> = { rejected: 'Rejected', open: 'Still open', accepted: 'Accepted' };
const SHORTFALLS = { anchor: 'shortfalls', title: 'Results that need attention' };

/** The rejected lines, then the open and the accepted ones, each in the checklist's order. */
export async function asBuiltDocument(record: AsBuiltRecord): Promise<Document> {
  const { lines, shortfalls, ship, document, warnings, checklist } = record;
  const sections = STANDINGS.map((standing) => ({
    anchor: standing,
    title: TITLES[standing],
    lines: lines.filter(({ status }) => status === standing).map(lineView),
  })).filter((section) => section.lines.length > 0);
  const chapters = [...(shortfalls.length > 0 ? [SHORTFALLS] : []), ...sections];
  const frame = frameFor(
    record,
    'As-built report',
    chapters.map(({ anchor, title }) => ({ page: anchor, title: `As-built report · ${title}` })),
  );
  const front = {
    record,
    statement: STANDING_TEXT[record.verdict],
    chapters,
    stages: byStage(lines).map(({ title, lines: own }) => ({
      title,
      counts: STANDINGS.map((standing) => own.filter(({ status }) => status === standing).length),
    })),
  };
  const text = JSON.stringify([ship, document, warnings, checklist, shortfalls, lines]);
  return {
    ...(await shellFor('checklist/checklist.css', frame, text)),
    title: frame.title,
    parts: [
      () => render('as-built-front', front),
      ...(shortfalls.length > 0 ? [() => render('as-built-shortfalls', { ...SHORTFALLS, shortfalls })] : []),
      ...sections.flatMap(inParts).map((part) => () => render('as-built-lines', part)),
    ],
    bookmarks: chapters.map(({ anchor, title }) => ({ anchor, title, level: 1 })),
    date: ship.submission_date,
  };
}

function lineView(line: SurveyedLine): Pick<SurveyedLine, 'stage' | 'location'> {
  const { measure, measured, utilisation_as_built: utilisation, stage, location } = line;
  const view = {
    reading: measure && measured !== undefined ? measureText(measured, measure) : String(measured ?? ''),
    asBuilt: utilisationText(utilisation),
    location: `${titleOf(stage)} · ${location || NO_LOCATION}`,
  };
  return { ...line, ...lineText(line), ...view };
}
