// `npm run build`: the site in out/, and the command line in dist/.

import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import config from "../../next.config.js";
import { addPolicies } from "../csp/policy.ts";
import { addRelease } from "../offline/release.ts";
import { bundleCli } from "./bundleCli.ts";
import { fail, ROOT, succeeds } from "./commands.js";
import { thirdPartyLicenses } from "./licenses.ts";
import { hashSources, siteFolder, writeStamp } from "./stamp.js";

const sources = hashSources(process.env);
const site = siteFolder(process.env);
const { resolve } = createRequire(import.meta.url);

if (!succeeds(process.execPath, [resolve("next/dist/bin/next"), "build"], { NEXT_TELEMETRY_DISABLED: "1" })) {
  fail("`next build` failed.");
}
addPolicies(site);
writeFileSync(join(site, "third-party-licenses.txt"), thirdPartyLicenses(join(ROOT, "node_modules")));
// Without it, GitHub Pages hides _next/.
writeFileSync(join(site, ".nojekyll"), "");
await addRelease(site);
await bundleCli(join(ROOT, "dist/vkplay.js"));

const checkSite = [resolve("tsx/cli"), "scripts/check-site.ts", site];
if (!succeeds(process.execPath, checkSite, { BASE_PATH: config.basePath })) fail("The site has the problems above.");
writeStamp(process.env, sources);
