import type { KeyObject } from 'node:crypto';
import { posix } from 'node:path';
import type { Design } from '../design/design.js';
import { render } from '../documents/render.js';
import { clauseFiles } from '../library/clause-files.js';
import { CHECKLIST_EDITION, type ChecklistLine } from '../record/checklist.js';
import type { AssessmentRecord } from '../record/record.js';
import { titleOf, VERDICT_TEXT } from '../record/wording.js';
import { staysInside } from '../zip/names.js';
import { elementLists } from './element-lists.js';
import { ARCHIVE_FORMAT, FOLDERS, PATHS, type ArchiveIndex } from './layout.js';
import { writeBag, type Files } from './write-bag.js';

export interface Evidence {
  design: Design;
  record: AssessmentRecord;
  /** The record as results.json has it. */
  json: Files[string];
  checklist: ChecklistLine[];
  /** By file name. */
  documents: Files;
  /** The name and version of the browser that printed them. */
  browser: string;
  key?: KeyObject;
}

/** BagIt escapes "%" and sha256sum does not, and Windows cannot unpack the others. */
const UNPORTABLE = /[%<>:"|?*\\\p{Cc}]/gu;

/** The bytes of evidence.zip. They depend on nothing but `evidence`: no clock, folder or locale. */
export function writeArchive(evidence: Evidence): Uint8Array {
  const { design, record, json, checklist, documents, browser, key } = evidence;
  const { tool, ship, document, fingerprint } = record;
  const { library } = design.catalogue;
  const placed = placeSources(design);
  const index: ArchiveIndex = {
    format: ARCHIVE_FORMAT,
    tool,
    browser,
    checklist_edition: CHECKLIST_EDITION,
    design: placed.map(({ name, path }) => ({ name, path })),
  };
  const rules = clauseFiles(library.withSuppliers(record.clauses.map(({ id }) => library.header(id))));
  const inFolder = (folder: string, files: Iterable<[string, Files[string]]>): Files =>
    Object.fromEntries([...files].map(([name, content]) => [folder + name, content]));
  const view = { record, index, signed: key !== undefined, statement: VERDICT_TEXT[record.verdict] };
  return writeBag({
    payload: {
      [PATHS.index]: `${JSON.stringify(index, null, 1)}\n`,
      [PATHS.record]: json,
      [PATHS.checklist]: `${JSON.stringify(checklist, null, 1)}\n`,
      ...Object.fromEntries(placed.map(({ path, bytes }) => [path, bytes])),
      ...elementLists(design),
      ...inFolder(FOLDERS.rules, rules),
      ...inFolder(FOLDERS.documents, Object.entries(documents)),
    },
    tags: { [PATHS.explanation]: render('archive-page', view) },
    info: {
      'Bag-Software-Agent': `${titleOf(tool.name)} ${tool.version}`,
      'External-Description': [ship.name, document.number, document.revision].filter(Boolean).join(', '),
      'External-Identifier': fingerprint,
    },
    key,
  });
}

/** Files keep their places round the design, so that it runs as it is unpacked. Those that cannot are set apart. */
function placeSources({ sources }: Design): { name: string; path: string; bytes: Uint8Array }[] {
  const folded = sources.map(({ name }) => name.normalize().toLowerCase());
  return sources.map(({ name, bytes }, position) => {
    const unique = folded.indexOf(name.normalize().toLowerCase()) === position;
    const fits = unique && staysInside(name) && name.search(UNPORTABLE) < 0;
    const apart = `${FOLDERS.elsewhere}${position}-${posix.basename(name).replace(UNPORTABLE, '_')}`;
    return { name, bytes, path: fits ? FOLDERS.design + name : apart };
  });
}
