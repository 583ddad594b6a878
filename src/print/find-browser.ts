import { existsSync } from 'node:fs';
import { posix, win32 } from 'node:path';

/** Names the browser to print with, in place of the embedded or an installed one. */
export const BROWSER_SETTING = 'HULLPROOF_BROWSER';

export class PrintError extends Error {
  override readonly name = 'PrintError';
}

export interface Machine {
  platform: string;
  env: Partial<Record<string, string>>;
  exists: (path: string) => boolean;
}

/** Chrome, Edge or Chromium, wherever this system's installers put them. */
export function installedBrowsers(
  { platform, env, exists }: Machine = { platform: process.platform, env: process.env, exists: existsSync },
): string[] {
  const combine = (
    roots: (string | undefined)[],
    names: string[],
    join: (...parts: string[]) => string,
  ): string[] =>
    names.flatMap((name) => roots.flatMap((root) => (root ? join(root, name) : []))).filter(exists);
  if (platform === 'win32') {
    const names = ['Google\\Chrome\\Application\\chrome.exe', 'Microsoft\\Edge\\Application\\msedge.exe'];
    return combine([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], names, (...parts) =>
      win32.join(...parts),
    );
  }
  const join = (...parts: string[]): string => posix.join(...parts);
  if (platform === 'darwin') {
    const names = ['Google Chrome', 'Microsoft Edge', 'Chromium'].map(
      (name) => `${name}.app/Contents/MacOS/${name}`,
    );
    return combine(['/Applications', env.HOME && join(env.HOME, 'Applications')], names, join);
  }
  const names = ['google-chrome', 'google-chrome-stable', 'microsoft-edge', 'chromium', 'chromium-browser'];
  return combine(
    (env.PATH ?? '').split(':').filter((folder) => folder.startsWith('/')),
    names,
    join,
  );
}
