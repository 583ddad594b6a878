import type { AssessmentRecord, DocumentDetails, ShipIdentity } from '../record/record.js';
import { titleOf } from '../record/wording.js';
import type { Frame } from './render.js';
import { shorten } from './text.js';

interface About extends Pick<AssessmentRecord, 'tool' | 'fingerprint'> {
  ship: Pick<ShipIdentity, 'name' | 'hull_number'>;
  document: Pick<DocumentDetails, 'number' | 'revision'>;
}

/** The margins of a document about one record. A section's `page` is the CSS page name that it is set on. */
export function frameFor(
  { ship, document, tool, fingerprint }: About,
  heading: string,
  sections: Frame['running']['sections'] = [],
): Frame {
  const revision = document.revision && `Rev. ${shorten(document.revision, 8)}`;
  return {
    title: [document.number, ship.name, heading].filter(Boolean).join(' · '),
    running: {
      ship: [shorten(ship.name, 48), ship.hull_number && `Hull ${shorten(ship.hull_number, 16)}`]
        .filter(Boolean)
        .join(' · '),
      document: [document.number && shorten(document.number, 30), revision].filter(Boolean).join(' · '),
      tool: `${titleOf(tool.name)} ${tool.version}`,
      fingerprint,
      sections: sections.map(({ page, title }) => ({ page, title: shorten(title, 50) })),
    },
  };
}
