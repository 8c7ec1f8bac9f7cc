// `npm test`
import { fail, npm } from "../build/commands.js";
import { ensureBuilt, ROOT_SITE } from "../build/ensure.js";
import { BASE_PATH_SITE } from "./basePathSite.js";

ensureBuilt(ROOT_SITE);
const { ensureChromium } = await import("./installChromium.js");
ensureChromium();
ensureBuilt(BASE_PATH_SITE);

const failed = ["test:unit", "test:browser"].filter((script) => !npm(["run", script], ROOT_SITE));
if (failed.length > 0) fail(`Failed: ${failed.map((script) => `npm run ${script}`).join(", ")}`);
