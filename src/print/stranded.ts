import { PrintError } from './find-browser.js';

/**
 * Puppeteer can wait for ever on a browser that has died, even before it is connected. Node would then run out of
 * work and exit in silence, so that moment is turned into an error.
 */
export function unlessStranded<Answer>(waiting: Promise<Answer>): Promise<Answer> {
  return new Promise((resolve, reject) => {
    // A turn of the event loop keeps the process alive for whatever handles the error.
    const fail = (): void =>
      void setImmediate(reject, new PrintError('The browser stopped without answering.'));
    process.once('beforeExit', fail);
    void waiting.then(resolve, reject).finally(() => process.off('beforeExit', fail));
  });
}
