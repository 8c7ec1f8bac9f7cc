// `npm run bench [PART…]`. With BASE_URL it measures a site that is already being served.
import { chromium } from "playwright-core";
import { serveSite } from "../../cli/server.ts";
import { fail } from "../build/commands.js";
import { ensureBuilt, ROOT_SITE } from "../build/ensure.js";
import { CHROMIUM_FLAGS, findChromium } from "../test/chromium.js";
import { measureEditCycle } from "./editCycle.ts";
import { measureLimits } from "./limits.ts";
import { measureLoops } from "./loops.ts";
import { measurePage } from "./page.ts";
import { measurePlay } from "./play.ts";
import { measureProjects } from "./projects.ts";
import { describeMachine, formatTable } from "./report.ts";
import { measureScaling } from "./scaling.ts";
import { measureScenes } from "./scenes.ts";

const PARTS = {
  edit: measureEditCycle,
  projects: measureProjects,
  play: measurePlay,
  scenes: measureScenes,
  scaling: measureScaling,
  loops: measureLoops,
  page: measurePage,
  limits: measureLimits,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) fail(`There is no part "${unknown}". The parts are: ${Object.keys(PARTS).join(", ")}.`);
const executablePath = findChromium();
if (!executablePath) fail("No Chromium was found. `npm test` installs one, or set CHROMIUM_PATH.");

if (!process.env.BASE_URL) ensureBuilt(ROOT_SITE);
const { origin, server } = process.env.BASE_URL ? { origin: process.env.BASE_URL } : await serveSite("out", 0);
const browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
try {
  console.log(await describeMachine(browser));
  for (const name of chosen) {
    const start = Date.now();
    const rows = await PARTS[name]({ browser, origin });
    console.log(`\n## ${name} (${Math.round((Date.now() - start) / 1000)} s)\n\n${formatTable(rows)}`);
  }
} finally {
  await browser.close();
  server?.close();
}
