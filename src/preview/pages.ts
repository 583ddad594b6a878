import { randomUUID } from 'node:crypto';
import { shellFor } from '../documents/render.js';
import { drawSection } from '../drawing/section.js';
import type { DrawnSection } from '../record/drawn-section.js';
import type { AssessmentRecord } from '../record/record.js';
import { screenPage } from '../viewer/page.js';
import { ResultsPage, type Contents } from './results-page.js';
import type { Page } from './server.js';

const BLANK = {
  title: 'Preview',
  running: { ship: '', document: '', tool: '', fingerprint: '', sections: [] },
};

/** Makes the preview's pages. Problems are shown over the last results, so that the reader keeps their place. */
export class Pages {
  private last?: ResultsPage;

  /** `record` may have its fingerprint blank, until `fingerprint` has worked it out. */
  async ofRecord(record: AssessmentRecord, fingerprint: () => string): Promise<Page> {
    this.last = await ResultsPage.of(record, fingerprint);
    return this.ofProblems([]);
  }

  /** `sections` are as much as can be drawn of a design that is refused. */
  async ofProblems(problems: string[], sections: readonly DrawnSection[] = []): Promise<Page> {
    const drawings = sections.map((section) => drawSection(section));
    const source = this.last ?? (await nothingBut([...problems, ...drawings].join('')));
    const live = { version: randomUUID(), problems, drawings };
    const page = ({ shell, parts }: Contents): string => screenPage(shell, parts, live);
    return {
      version: live.version,
      inSight: (sight) => page(source.inSight(sight)),
      whole: async (isWanted) => {
        const contents = await source.whole(isWanted);
        return contents && page(contents);
      },
    };
  }
}

/** For before there have been any results. `text` is what the fonts must draw. */
async function nothingBut(text: string): Promise<Pick<ResultsPage, 'inSight' | 'whole'>> {
  const contents = { shell: await shellFor([], BLANK, text), parts: [] };
  return { inSight: () => contents, whole: () => Promise.resolve(contents) };
}
