import { defineConfig, type Project } from '@playwright/test';
import type { HostOption } from './e2e/fixtures.ts';
import { findChromium, findElectron, hasDisplay } from './scripts/lib/browsers.js';

const OFFLINE = ['--disable-quic', '--disable-background-networking', '--disable-component-update'];

const launchOptions = { executablePath: findChromium(), args: OFFLINE };

/** It works the native menu and dialogs, which only the stand-in lets a test do. */
const DESKTOP_SPEC = 'desktop.spec.ts';

const projects: Project<HostOption>[] = [
  { name: 'browser', testIgnore: DESKTOP_SPEC },
  { name: 'stand-in', testMatch: DESKTOP_SPEC, use: { host: 'electron', standIn: true } },
];
if (findElectron() && hasDisplay()) {
  projects.push({ name: 'electron', testIgnore: DESKTOP_SPEC, use: { host: 'electron' } });
}

/** The workbench's specs run in Chromium, and again in Electron where that can be started. */
export default defineConfig<HostOption>({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  // Generous, since no test asserts a time.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: { launchOptions, viewport: { width: 1400, height: 900 }, screenshot: 'only-on-failure' },
  projects,
});
