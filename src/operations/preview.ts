import { dirname, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { assess, assessUnsealed } from '../assess/assess.js';
import { readDesign } from '../design/read-design.js';
import { RefusedDrawing } from '../design/refused-drawing.js';
import type { SourceReader } from '../design/sources.js';
import { withStyle } from '../documents/style.js';
import { today } from '../input/dates.js';
import { argumentError, describeProblem, InputError, Refusal } from '../input/problems.js';
import { readBytes } from '../input/text-file.js';
import { BUILT_IN_PACKS, type Library } from '../library/library.js';
import { parseMarkdown } from '../library/markdown.js';
import { Pages } from '../preview/pages.js';
import { serve, type Page } from '../preview/server.js';
import { Watch } from '../preview/watch.js';
import { fingerprintOf } from '../record/fingerprint.js';
import type { AssessmentRecord } from '../record/record.js';
import { messageOf } from '../runtime/system-error.js';
import { openLibrary, type RulesOptions } from './open-library.js';
import { openStyle, type StyleOptions } from './open-style.js';
import { withPredecessor } from './predecessor.js';
import { readWording, withWording, type WordingOptions } from './wording.js';

// In milliseconds: between looks at the disk, and for an editor to finish its save.
const INTERVAL = 20;
const SETTLING = 15;
/** A pack is hundreds of files, so only one look in so many takes in the packs. */
const RARITY = { own: 5, builtIn: 25 };

/** There is a record, or there are problems. */
export interface Refresh {
  record?: AssessmentRecord;
  problems: string[];
}

export interface PreviewOptions extends RulesOptions, WordingOptions, StyleOptions {
  /** Default: any free port. */
  port?: number;
  /** Called for the first page, and after every save. */
  onRefresh?: (refresh: Refresh) => void;
}

export interface Preview {
  url: string;
  close: () => Promise<void>;
}

/** Serves a design's submission on loopback, and makes it afresh whenever a file that it rests on is saved. */
export async function preview(file: string, options: PreviewOptions = {}): Promise<Preview> {
  const { port = 0, rules = [], wording = [], style = [], onRefresh } = options;
  if (!Number.isInteger(port) || port < 0 || port > 65535)
    throw argumentError('port: it must be a whole number from 0 to 65535.');
  // A mistyped name is refused at once. What is wrong within the design is shown on the page.
  readBytes(file);
  const pages = new Pages();

  let [builtIn, own, sources] = [new Watch(), new Watch(), new Watch()];
  let library: Library | undefined;

  async function make(): Promise<Refresh & { page: Page }> {
    sources = new Watch();
    for (const folder of [wording, style].flat()) sources.folder(folder);
    try {
      if (!library || own.changed()) {
        [library, builtIn, own] = [undefined, new Watch(), new Watch()];
        builtIn.folder(BUILT_IN_PACKS);
        for (const folder of [rules].flat()) own.folder(folder);
        library = openLibrary(options);
      }
      const record = assessWatching(file, library, sources);
      let hash = record.fingerprint;
      const fingerprint = (): string => (hash ||= fingerprintOf(record));
      const { shown } = withWording(record, await readWording(options, library));
      const page = await withStyle(await openStyle(options), () => pages.ofRecord(shown, fingerprint));
      const sealed = {
        ...record,
        get fingerprint(): string {
          return fingerprint();
        },
      };
      return { record: sealed, problems: [], page };
    } catch (error) {
      const problems = error instanceof InputError ? error.problems.map(describeProblem) : [messageOf(error)];
      const sections = error instanceof RefusedDrawing ? error.sections() : [];
      return { problems, page: await pages.ofProblems(problems, sections) };
    }
  }

  const { page, ...first } = await make();
  // Loads the parser now, so that the first save to a clause does not wait for it.
  parseMarkdown('');
  const server = await serve(page, port);
  onRefresh?.(first);

  let open = true;
  async function follow(): Promise<void> {
    for (let look = 0; open; look++, await setTimeout(INTERVAL)) {
      const watches = [
        sources,
        ...(look % RARITY.own === 0 ? [own] : []),
        ...(look % RARITY.builtIn === 0 ? [builtIn] : []),
      ];
      const changed = watches.filter((watch) => watch.changed());
      if (changed.length === 0) continue;
      if (changed.includes(builtIn)) library = undefined;
      server.outdate();
      await setTimeout(SETTLING);
      const { page, ...refresh } = await make();
      server.publish(page);
      onRefresh?.(refresh);
    }
  }
  const following = follow();
  return {
    url: server.url,
    close: async () => {
      open = false;
      await following;
      await server.close();
    },
  };
}

/**
 * Each file is watched as it is asked for, so a design that cannot be read has its tables watched too.
 * The fingerprint is left blank, unless the list of changes needs it.
 */
function assessWatching(file: string, library: Library, watch: Watch): AssessmentRecord {
  const reader: SourceReader = (name) => {
    const path = resolve(dirname(file), name);
    watch.file(path);
    try {
      return readBytes(path);
    } catch (error) {
      throw error instanceof InputError ? new Refusal(error.problems[0]?.message) : error;
    }
  };
  const design = readDesign(file, library, today(), reader);
  if (!design.previous) return assessUnsealed(design);
  watch.file(design.previous);
  return withPredecessor(assess(design), design.previous, false);
}
