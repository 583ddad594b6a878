import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import puppeteer, { type Browser } from 'puppeteer-core';
import { packagePath } from '../runtime/installation.js';
import { messageOf } from '../runtime/system-error.js';
import { hasEmbeddedBrowser, unpackEmbeddedBrowser } from './embedded-browser.js';
import { BROWSER_SETTING, chosenBrowser, installedBrowsers } from './find-browser.js';

/** Milliseconds. A part prints in seconds, so only a tab that has hung takes this long. */
const LONGEST_REQUEST = 600_000;

interface Candidate {
  executable: string;
  embedded?: boolean;
  libraries?: string;
}

export function browserFlags(user = process.getuid?.(), platform = process.platform): string[] {
  return [
    '--disable-gpu',
    '--font-render-hinting=none',
    '--disable-component-update',
    '--host-resolver-rules=MAP * ~NOTFOUND',
    // Chromium will not start its sandbox as root. Every other user keeps it.
    ...(user === 0 ? ['--no-sandbox'] : []),
    // From an Administrator terminal, or under a compatibility layer, Chrome and Edge would start anew without the pipe.
    ...(platform === 'win32' ? ['--do-not-de-elevate', '--edge-skip-compat-layer-relaunch'] : []),
  ];
}

export async function* candidates(failures: string[], signal?: AbortSignal): AsyncGenerator<Candidate> {
  const chosen = process.env[BROWSER_SETTING];
  if (chosen) {
    const found = chosenBrowser(chosen);
    if ('executable' in found) yield found;
    else failures.push(found.failure);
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

export function launch(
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
    protocolTimeout: LONGEST_REQUEST,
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

function environment({ libraries, embedded }: Candidate, scratch: string): NodeJS.ProcessEnv {
  // Edge ends at once if it inherits a compatibility layer from the terminal.
  if (process.platform !== 'linux') return { ...process.env, __COMPAT_LAYER: undefined };
  return {
    ...process.env,
    FONTCONFIG_FILE: packagePath('fonts/system/fonts.conf'),
    XDG_CACHE_HOME: scratch,
    // So that a killed browser leaves nothing behind. A full Chrome puts a socket there, whose path must stay short.
    ...(embedded ? { TMPDIR: scratch } : {}),
    ...(libraries
      ? { LD_LIBRARY_PATH: [libraries, process.env.LD_LIBRARY_PATH].filter(Boolean).join(':') }
      : {}),
  };
}

/** A browser that dies at its start says why only on its own error stream. */
export function diagnose(candidate: Candidate, scratch: string): string | undefined {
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
