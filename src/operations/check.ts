import { assess, assessUnsealed } from '../assess/assess.js';
import { readDesign } from '../design/read-design.js';
import { today } from '../input/dates.js';
import type { AssessmentRecord } from '../record/record.js';
import { openLibrary, type RulesOptions } from './open-library.js';

/** Assesses a design file, with no browser. Throws an InputError where the design cannot be read. */
export function check(design: string, options: RulesOptions = {}): AssessmentRecord {
  return assess(readDesign(design, openLibrary(options), today()));
}

/**
 * For a summary that prints no fingerprint.
 * @internal
 */
export function checkUnsealed(design: string, options: RulesOptions): AssessmentRecord {
  return assessUnsealed(readDesign(design, openLibrary(options), today()));
}
