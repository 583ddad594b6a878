import { setImmediate } from 'node:timers/promises';
import type { Document } from '../documents/document.js';
import { render } from '../documents/render.js';
import { currentStyle, withStyle } from '../documents/style.js';
import { drawSection } from '../drawing/section.js';
import type { AssessmentRecord } from '../record/record.js';
import { messageOf } from '../runtime/system-error.js';
import { LONG, panelOf } from '../viewer/page.js';
import { Reviewer } from '../viewer/reviewer.js';
import type { Sight } from './server.js';

/**
 * The parts of the page for one record: its drawings, its document and its panel. Where it is long, each is made
 * when it is first asked for, so that a tab has what is in sight well before the rest.
 */
export class ResultsPage {
  private readonly style = currentStyle();
  private readonly makers: (() => string)[];
  private readonly made: string[] = [];
  private readonly reviewer: Reviewer;
  private panel?: string;

  constructor(
    private readonly record: AssessmentRecord,
    readonly document: Document,
  ) {
    const drawings = (): string =>
      render('preview-drawings', {
        drawings: (record.sections ?? []).map((section) => drawSection(section)),
      });
    this.makers = [drawings, ...document.parts];
    this.reviewer = new Reviewer(record);
    if (record.results.length > LONG) return;
    this.made = this.makers.map((make) => make());
    this.panel = panelOf(this.reviewer, true);
  }

  /** Undefined for each part that is left for later. */
  inSight({ parts, member }: Sight): (string | undefined)[] {
    if (this.panel) return [...this.made, this.panel];
    return [
      ...this.makers.map((_, position) => (parts.includes(position) ? this.part(position) : undefined)),
      this.styled(() => panelOf(this.reviewer, true, (result) => result.member === member)),
    ];
  }

  /** Undefined if it stops being wanted. */
  async whole(isWanted: () => boolean): Promise<string[] | undefined> {
    if (!this.panel) {
      for (const position of this.makers.keys()) {
        await setImmediate();
        if (!isWanted()) return undefined;
        this.part(position);
      }
      if (!(await this.reviewer.prepare(isWanted))) return undefined;
    }
    this.panel ??= this.styled(() => panelOf(this.reviewer, true));
    return [...this.made, this.panel];
  }

  private part(position: number): string {
    return (this.made[position] ??= this.styled(() => this.makers[position]?.() ?? ''));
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
