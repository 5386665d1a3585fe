import { defineConfig } from '@playwright/test';
import type { HostOption } from './e2e/fixtures.ts';
import { findChromium, findElectron, hasDisplay } from './scripts/lib/browsers.js';

const OFFLINE = ['--disable-quic', '--disable-background-networking', '--disable-component-update'];

const browser = {
  name: 'browser',
  use: { host: 'browser', launchOptions: { executablePath: findChromium(), args: OFFLINE } },
} as const;

const electron = { name: 'electron', use: { host: 'electron' } } as const;

/** Every spec runs in Chromium, and again in Electron where that can be started. */
export default defineConfig<HostOption>({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  // Generous, since no test asserts a time.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: { viewport: { width: 1400, height: 900 }, screenshot: 'only-on-failure' },
  projects: findElectron() && hasDisplay() ? [browser, electron] : [browser],
});
