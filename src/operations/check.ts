import { assess } from '../assess/assess.js';
import { readDesign } from '../design/read-design.js';
import { today } from '../input/dates.js';
import { loadLibrary } from '../library/library.js';
import type { AssessmentRecord } from '../record/record.js';

/** Assesses a design file, with no browser. Throws an InputError where the design cannot be read. */
export function check(design: string): AssessmentRecord {
  return assess(readDesign(design, loadLibrary(), today()));
}
