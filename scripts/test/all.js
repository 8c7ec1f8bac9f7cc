// `npm test`, and with `-- --all` the long sweeps too.
import { fail, npm } from "../build/commands.js";
import { ensureBuilt, ROOT_SITE } from "../build/ensure.js";
import { BASE_PATH_SITE } from "./basePathSite.js";

const words = process.argv.slice(2);
if (words.some((word) => word !== "--all"))
  fail("`npm test` takes only --all. For one file, use `npx vitest run FILE`.");
const all = words.length > 0;

ensureBuilt(ROOT_SITE);
const { ensureChromium } = await import("./installChromium.js");
ensureChromium();
if (all) ensureBuilt(BASE_PATH_SITE);

const env = { ...ROOT_SITE, QUICK_TESTS: all ? "" : "1" };
const failed = ["test:unit", "test:browser"].filter((script) => !npm(["run", script], env));
if (failed.length > 0) fail(`Failed: ${failed.map((script) => `npm run ${script}`).join(", ")}`);
