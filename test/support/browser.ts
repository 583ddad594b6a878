import puppeteer from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, expect, vi } from 'vitest';
import { withBrowser } from '../../src/print/browser.js';

/** The browser that prints, kept for a file's tests. It can reach 127.0.0.1 here, and still nothing else. */
export function useBrowser() {
  let browser, release, ended;
  const opened = [];
  const complaints = [];
  beforeAll(async () => {
    const launch = puppeteer.launch.bind(puppeteer);
    vi.spyOn(puppeteer, 'launch').mockImplementation((options) =>
      launch({
        ...options,
        networkEnabled: true,
        args: options.args.map((flag) => flag.replace('~NOTFOUND', '$&, EXCLUDE 127.0.0.1')),
      }),
    );
    browser = await new Promise((resolve, reject) => {
      ended = withBrowser(async (starting) => {
        resolve(await starting);
        await new Promise((done) => (release = done));
      }).catch(reject);
    });
  });
  afterEach(async () => {
    for (const page of opened.splice(0)) await page.close();
    expect(complaints.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    release?.();
    await ended;
  });

  return async (url) => {
    const page = await browser.newPage();
    opened.push(page);
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on(
      'console',
      (message) => /Content Security/.test(message.text()) && complaints.push(message.text()),
    );
    const requests = [];
    page.on('request', (request) => request.url().startsWith('data:') || requests.push(request.url()));
    await page.setViewport({ width: 1400, height: 850 });
    await page.goto(url);
    await page.evaluate(() => document.fonts.ready);
    return Object.assign(page, { requests });
  };
}

export function textsOf(page, selector) {
  return page.$$eval(selector, (found) =>
    found.map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim()),
  );
}

/** The members in the list of results, from the top. */
export function listed(page) {
  return textsOf(page, '#hits [data-slot=member]');
}
