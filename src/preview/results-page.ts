import { setImmediate } from 'node:timers/promises';
import type { Document, Part } from '../documents/document.js';
import { render, type Shell } from '../documents/render.js';
import { currentStyle, withStyle } from '../documents/style.js';
import { submission } from '../documents/submission/submission.js';
import { drawSection } from '../drawing/section.js';
import type { AssessmentRecord } from '../record/record.js';
import { messageOf } from '../runtime/system-error.js';
import { LONG, panelOf } from '../viewer/page.js';
import { Reviewer } from '../viewer/reviewer.js';
import type { Sight } from './server.js';

/** The parts of a page, and what goes round them. A part that is undefined is left for later. */
export interface Contents {
  shell: Shell;
  parts: (string | undefined)[];
}

/**
 * The parts of the page for one record: its drawings, its document and its panel. Where it is long, each is made
 * when it is first asked for, so that a tab has what is in sight well before the rest. The fingerprint is of the rest.
 */
export class ResultsPage {
  private readonly style = currentStyle();
  private readonly reviewer: Reviewer;
  private made: string[] = [];
  private sealing?: Promise<void>;
  private panel?: string;

  /** `record` may have its fingerprint blank. `fingerprint` works it out, which is slow for a long one. */
  static async of(record: AssessmentRecord, fingerprint: () => string): Promise<ResultsPage> {
    const sealed = (): Promise<Document> =>
      submission({ ...record, fingerprint: fingerprint() }, 'governing');
    if (record.results.length > LONG)
      return new ResultsPage(record, await submission(record, 'governing'), sealed);
    const page = new ResultsPage(record, await sealed());
    page.made = page.makers().map((make) => make());
    page.panel = panelOf(page.reviewer, true);
    return page;
  }

  private constructor(
    private readonly record: AssessmentRecord,
    private document: Document,
    private readonly sealed?: () => Promise<Document>,
  ) {
    this.reviewer = new Reviewer(record);
  }

  inSight({ parts, member }: Sight): Contents {
    if (this.panel) return { shell: this.document, parts: [...this.made, this.panel] };
    const shown = this.makers().map((make, at) => (parts.includes(at) ? this.part(make, at) : undefined));
    const panel = this.styled(() => panelOf(this.reviewer, true, (result) => result.member === member));
    return { shell: this.document, parts: [...shown, panel] };
  }

  /** Undefined if it stops being wanted. */
  async whole(isWanted: () => boolean): Promise<Contents | undefined> {
    if (!this.panel) {
      await (this.sealing ??= this.seal());
      for (const [at, make] of this.makers().entries())
        for (const step of [...(make.steps ?? []), (): string => this.part(make, at)]) {
          await setImmediate();
          if (!isWanted()) return undefined;
          this.styled(step);
        }
      if (!(await this.reviewer.prepare(isWanted))) return undefined;
    }
    this.panel ??= this.styled(() => panelOf(this.reviewer, true));
    return { shell: this.document, parts: [...this.made, this.panel] };
  }

  /** All but the drawings are made again, since a yard's own template may print the fingerprint anywhere. */
  private async seal(): Promise<void> {
    if (this.sealed) this.document = await withStyle(this.style, this.sealed);
    this.made.splice(1);
  }

  private makers(): Part[] {
    const drawings = (): string =>
      render('preview-drawings', {
        drawings: this.record.sections?.map((section) => drawSection(section)) ?? [],
      });
    return [drawings, ...this.document.parts];
  }

  private part(make: Part, position: number): string {
    return (this.made[position] ??= this.styled(make));
  }

  /** A yard's own template may fail, and by now the page is being shown. */
  private styled(make: () => string): string {
    try {
      return withStyle(this.style, make);
    } catch (error) {
      return render('preview-failure', { message: messageOf(error) });
    }
  }
}
