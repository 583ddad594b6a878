import { submission } from '../../src/documents/submission/submission.js';
import { withBrowser } from '../../src/print/browser.js';
import { printPdf } from '../../src/print/print.js';

export function printRecord(record, detail = 'governing') {
  return withBrowser(async (browser) => printPdf(browser, await submission(record, detail)));
}
