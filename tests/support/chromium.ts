import { chromium } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const UNWANTED_FEATURES = [
  // Each new window would load two hidden pages for its address bar, at a second or more apiece.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // Only the last such list counts, so these repeat what matters here of Playwright's own.
  'AimEnabled',
  'DestroyProfileOnBrowserClose',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
];

/** Keeps the browser itself from calling home, and from work that no page needs. */
export const CHROMIUM_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  `--disable-features=${UNWANTED_FEATURES.join()}`,
];

export function findOnPath(command: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, command)).find((path) => existsSync(path));
}

function findInstalled(): string | undefined {
  const candidates = [...COMMANDS.map(findOnPath), chromium.executablePath()];
  return candidates.find((path) => path !== undefined && existsSync(path));
}

function succeeds(command: string, args: string[]): boolean {
  try {
    execFileSync(command, args, { stdio: ['ignore', process.stderr, process.stderr] });
    return true;
  } catch {
    return false;
  }
}

function install(): void {
  const canUseApt = process.getuid?.() === 0 && findOnPath('apt-get') !== undefined;
  if (canUseApt && succeeds('apt-get', ['update'])) {
    if (succeeds('apt-get', ['install', '-y', '--no-install-recommends', 'chromium'])) return;
  }
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  succeeds(process.execPath, [playwright, 'install', 'chromium']);
}

/** `CHROMIUM_PATH`, else a Chromium on PATH, else Playwright's own, else a newly installed one. */
export function findChromium(): string {
  const setting = process.env.CHROMIUM_PATH;
  if (setting) {
    if (!existsSync(setting)) throw new Error(`CHROMIUM_PATH names a missing file: ${setting}`);
    return setting;
  }
  if (!findInstalled()) install();
  const found = findInstalled();
  if (!found) throw new Error('Chromium could not be installed. Install it or set CHROMIUM_PATH.');
  return found;
}
