import { expect, test } from 'vitest';
import { installedBrowsers } from '../../src/print/find-browser.js';
import { browserFlags } from '../../src/print/launch.js';

const on = (platform, env, ...files) =>
  installedBrowsers({ platform, env, exists: (path) => files.includes(path) });

test('the sandbox is turned off for root alone', () => {
  expect(browserFlags(0)).toContain('--no-sandbox');
  expect(browserFlags(1000).join(' ')).not.toMatch(/sandbox|web-security/);
});

test('Edge is found on Windows, and Chrome before it', () => {
  const env = {
    'PROGRAMFILES(X86)': 'C:\\Program Files (x86)',
    LOCALAPPDATA: 'C:\\Users\\a\\AppData\\Local',
  };
  const edge = 'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe';
  const chrome = 'C:\\Users\\a\\AppData\\Local\\Google\\Chrome\\Application\\chrome.exe';
  expect(on('win32', env, edge, chrome)).toEqual([chrome, edge]);
});

test('Chrome is found on macOS', () => {
  const chrome = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
  expect(on('darwin', { HOME: '/Users/a' }, chrome)).toEqual([chrome]);
  expect(on('darwin', { HOME: '/Users/a' })).toEqual([]);
});

test('on Linux the current folder is never searched', () => {
  expect(on('linux', { PATH: '.::/usr/bin' }, 'chromium', '/usr/bin/chromium')).toEqual([
    '/usr/bin/chromium',
  ]);
});
