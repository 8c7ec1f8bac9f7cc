import { defineConfig } from "@playwright/test";
import { CHROMIUM_FLAGS, findChromium } from "./scripts/test/chromium.js";
import { isQuick, QUICK_BROWSER_TESTS } from "./scripts/test/sweeps.js";

// With BASE_URL, the tests use a server that is already running, such as `npm run dev`.
const ownServer = !process.env.BASE_URL;

export default defineConfig({
  testDir: "tests/browser",
  testMatch: isQuick ? QUICK_BROWSER_TESTS.map((name) => `${name}.spec.js`) : "*.spec.js",
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL: process.env.BASE_URL,
    // Each test would download the playground once more. offline.spec.js allows them.
    serviceWorkers: "block",
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath: findChromium(), args: CHROMIUM_FLAGS },
  },
  globalSetup: ownServer ? "./scripts/test/serveSite.js" : undefined,
});
