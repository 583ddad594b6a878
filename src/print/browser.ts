import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import puppeteer, { PuppeteerError, type Browser } from 'puppeteer-core';
import { packagePath } from '../installation.js';
import { messageOf } from '../system-error.js';
import { watchFor, type BrowserProcess } from './browser-process.js';
import { hasEmbeddedBrowser, unpackEmbeddedBrowser } from './embedded-browser.js';
import { BROWSER_SETTING, installedBrowsers, PrintError } from './find-browser.js';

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

interface Running {
  browser: Browser;
  /** The end of the browser, or of a tab. */
  ended: Promise<unknown>;
  child: BrowserProcess;
}

/**
 * Lends a browser as soon as its process exists, so that other work can go on while it starts.
 * However `use` ends, the browser is gone afterwards, and so are its files.
 */
export async function withBrowser<Made>(
  use: (browser: Promise<Browser>) => Promise<Made>,
  signal?: AbortSignal,
): Promise<Made> {
  const scratch = mkdtempSync(join(tmpdir(), 'hullproof-'));
  let onSpawn = (): void => undefined;
  const spawned = new Promise<void>((resolve) => (onSpawn = resolve));
  const starting = start(scratch, onSpawn, signal);
  const browser = starting.then((running) => running.browser);
  try {
    await Promise.race([spawned, browser]);
    const using = use(browser);
    return await Promise.race([using, starting.then(lost)]);
  } catch (error) {
    signal?.throwIfAborted();
    throw error instanceof PuppeteerError
      ? new PrintError(`The browser failed while printing: ${error.message}`, { cause: error })
      : error;
  } finally {
    await starting.then(close, () => undefined);
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** A request to a browser or a tab that has died may never be answered, so their ends are watched for. */
async function lost({ ended }: Running): Promise<never> {
  await ended;
  throw new PrintError('The browser stopped while printing. It may have run out of memory.');
}

async function watched(browser: Browser, child: BrowserProcess): Promise<Running> {
  const session = await browser.target().createCDPSession();
  const crashed = new Promise((resolve) => session.once('Target.targetCrashed', resolve));
  await session.send('Target.setDiscoverTargets', { discover: true });
  return { browser, child, ended: Promise.race([child.ended, crashed]) };
}

async function close({ browser, child }: Running): Promise<void> {
  await Promise.race([browser.close(), child.ended]).catch(() => browser.process()?.kill('SIGKILL'));
}

async function start(scratch: string, onSpawn: () => void, signal?: AbortSignal): Promise<Running> {
  const failures: string[] = [];
  for await (const candidate of candidates(failures, signal)) {
    const profile = mkdtempSync(join(scratch, 'profile-'));
    const child = watchFor(basename(profile));
    void child.spawned.then(onSpawn);
    try {
      const launching = launch(candidate, scratch, profile, signal).then((browser) =>
        watched(browser, child),
      );
      const running = await Promise.race([launching, child.ended]);
      if (!running) throw new Error('it ended as it started.');
      return running;
    } catch (error) {
      signal?.throwIfAborted();
      failures.push(
        `${candidate.executable}: ${diagnose(candidate, scratch) ?? messageOf(error).split('\n')[0]}`,
      );
    } finally {
      child.stopLooking();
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

function launch(
  candidate: Candidate,
  scratch: string,
  profile: string,
  signal?: AbortSignal,
): Promise<Browser> {
  return puppeteer.launch({
    executablePath: candidate.executable,
    headless: candidate.embedded ? 'shell' : true,
    args: browserFlags(),
    env: environment(candidate, scratch),
    userDataDir: profile,
    // Over a pipe the browser opens no port, and it ends with this process even if that is killed outright.
    pipe: true,
    protocolTimeout: 0,
    // Each of these would cost exchanges with the browser, for nothing that printing needs.
    networkEnabled: false,
    issuesEnabled: false,
    waitForInitialPage: false,
    defaultViewport: null,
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
