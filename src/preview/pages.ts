import { randomUUID } from 'node:crypto';
import { shellFor, type Shell } from '../documents/render.js';
import type { Detail } from '../documents/submission/detail.js';
import { submission } from '../documents/submission/submission.js';
import type { AssessmentRecord } from '../record/record.js';
import { screenPage, withPanel } from '../viewer/page.js';
import type { Page } from './server.js';

const BLANK = {
  title: 'Preview',
  running: { ship: '', document: '', tool: '', fingerprint: '', sections: [] },
};

/** Makes the preview's pages. Problems are shown over the last results, so that the reader keeps their place. */
export class Pages {
  private last?: { shell: Shell; parts: string[] };

  constructor(private readonly detail: Detail) {}

  async ofRecord(record: AssessmentRecord): Promise<Page> {
    const document = await submission(record, this.detail);
    const parts = document.parts.map((make) => make());
    this.last = { shell: document, parts: withPanel(record, parts, true) };
    return this.ofProblems([]);
  }

  async ofProblems(problems: string[]): Promise<Page> {
    const { shell, parts } = this.last ?? { shell: await shellFor([], BLANK, problems.join('')), parts: [] };
    const version = randomUUID();
    return { version, html: screenPage(shell, parts, { version, problems }) };
  }
}
