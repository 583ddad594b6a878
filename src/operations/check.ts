import { assess, assessInBrief } from '../assess/assess.js';
import { readDesign } from '../design/read-design.js';
import { today } from '../input/dates.js';
import type { AssessmentRecord } from '../record/record.js';
import { openLibrary, type RulesOptions } from './open-library.js';

/** Assesses a design file, with no browser. Throws an InputError where the design cannot be read. */
export function check(design: string, options: RulesOptions = {}): AssessmentRecord {
  return assess(readDesign(design, openLibrary(options), today()));
}

/**
 * For the summary.
 * @internal
 */
export function checkInBrief(design: string, options: RulesOptions): AssessmentRecord {
  return assessInBrief(readDesign(design, openLibrary(options), today()));
}
