import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import puppeteer, { PuppeteerError, type Browser } from 'puppeteer-core';
import { packagePath } from '../installation.js';
import { messageOf } from '../system-error.js';
import { hasEmbeddedBrowser, unpackEmbeddedBrowser } from './embedded-browser.js';
import { BROWSER_SETTING, installedBrowsers, PrintError } from './find-browser.js';
import { unlessStranded } from './stranded.js';

interface Candidate {
  executable: string;
  embedded?: boolean;
  libraries?: string;
}

export function browserFlags(user = process.getuid?.()): string[] {
  return [
    '--disable-gpu',
    '--font-render-hinting=none',
    '--disable-component-update',
    '--host-resolver-rules=MAP * ~NOTFOUND',
    // Chromium will not start its sandbox as root. Every other user keeps it.
    ...(user === 0 ? ['--no-sandbox'] : []),
  ];
}

/**
 * Lends a browser while it is still starting, so that other work can go on meanwhile.
 * However `use` ends, the browser is gone afterwards, and so are its files.
 */
export async function withBrowser<Made>(
  use: (browser: Promise<Browser>) => Promise<Made>,
  signal?: AbortSignal,
): Promise<Made> {
  const scratch = mkdtempSync(join(tmpdir(), 'hullproof-'));
  const starting = start(scratch, signal);
  const started = starting.catch(() => undefined);
  try {
    return await unlessStranded(Promise.race([use(starting), starting.then(lost)]));
  } catch (error) {
    signal?.throwIfAborted();
    throw error instanceof PuppeteerError
      ? new PrintError(`The browser failed while printing: ${error.message}`, { cause: error })
      : error;
  } finally {
    const browser = await started;
    if (browser) await unlessStranded(browser.close()).catch(() => browser.process()?.kill('SIGKILL'));
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Some requests to a browser that has died are never answered, so its end is watched for as well. */
function lost(browser: Browser): Promise<never> {
  return new Promise((_, reject) => {
    const fail = (): void =>
      reject(new PrintError('The browser stopped while printing. It may have run out of memory.'));
    if (browser.connected) browser.once('disconnected', fail);
    else fail();
  });
}

async function start(scratch: string, signal?: AbortSignal): Promise<Browser> {
  const failures: string[] = [];
  for await (const candidate of candidates(failures, signal)) {
    try {
      return await unlessStranded(launch(candidate, scratch, signal));
    } catch (error) {
      signal?.throwIfAborted();
      failures.push(
        `${candidate.executable}: ${diagnose(candidate, scratch) ?? messageOf(error).split('\n')[0]}`,
      );
    }
  }
  const advice = `Install Google Chrome or Microsoft Edge, or set ${BROWSER_SETTING} to the path of one.`;
  throw new PrintError(
    [
      failures.length > 0
        ? 'No browser could be started to print the PDF.'
        : 'No browser was found to print the PDF.',
      ...new Set(failures),
      advice,
    ].join('\n'),
  );
}

async function* candidates(failures: string[], signal?: AbortSignal): AsyncGenerator<Candidate> {
  const chosen = process.env[BROWSER_SETTING];
  if (chosen) {
    if (existsSync(chosen)) yield { executable: chosen };
    else failures.push(`${BROWSER_SETTING} names ${chosen}, and there is no such file.`);
    return;
  }
  if (hasEmbeddedBrowser()) {
    const embedded = await unpackEmbeddedBrowser(signal).catch((error: unknown) => {
      signal?.throwIfAborted();
      failures.push(`The embedded browser could not be unpacked: ${messageOf(error)}`);
    });
    if (embedded) {
      yield { executable: embedded.executable, embedded: true };
      yield { ...embedded, embedded: true };
    }
  }
  for (const executable of installedBrowsers()) yield { executable };
}

function launch(candidate: Candidate, scratch: string, signal?: AbortSignal): Promise<Browser> {
  return puppeteer.launch({
    executablePath: candidate.executable,
    headless: candidate.embedded ? 'shell' : true,
    args: browserFlags(),
    env: environment(candidate, scratch),
    userDataDir: mkdtempSync(join(scratch, 'profile-')),
    // Over a pipe the browser opens no port, and it ends with this process even if that is killed outright.
    pipe: true,
    protocolTimeout: 0,
    signal,
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
}

function environment({ libraries }: Candidate, scratch: string): NodeJS.ProcessEnv {
  if (process.platform !== 'linux') return process.env;
  return {
    ...process.env,
    FONTCONFIG_FILE: packagePath('fonts/system/fonts.conf'),
    XDG_CACHE_HOME: scratch,
    ...(libraries
      ? { LD_LIBRARY_PATH: [libraries, process.env.LD_LIBRARY_PATH].filter(Boolean).join(':') }
      : {}),
  };
}

/** A browser that dies at its start says why only on its own error stream. */
function diagnose(candidate: Candidate, scratch: string): string | undefined {
  const flags = [
    ...browserFlags(),
    '--headless',
    `--user-data-dir=${join(scratch, 'probe')}`,
    '--dump-dom',
    'about:blank',
  ];
  const { stderr } = spawnSync(candidate.executable, flags, {
    env: environment(candidate, scratch),
    encoding: 'utf8',
    timeout: 5000,
    killSignal: 'SIGKILL',
  });
  if (/No usable sandbox/.test(stderr))
    return 'this system does not allow its sandbox, which needs unprivileged user namespaces.';
  return /error while loading shared libraries.*/.exec(stderr)?.[0];
}
