import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, npm, ROOT } from "./commands.js";
import { isBuilt } from "./stamp.js";

/** The site as `vkplay` serves it. */
export const ROOT_SITE = { BASE_PATH: "", OUT_DIR: "out" };

const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), "utf8"));

function isInstalled() {
  const locked = readJson("package-lock.json").packages;
  return Object.keys(readJson("package.json").devDependencies).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(join(ROOT, manifest)) && readJson(manifest).version === locked[`node_modules/${name}`].version;
  });
}

/** Installs the packages and builds the site, each only if it is missing or out of date. */
export function ensureBuilt(site) {
  // Settings of an outer `npm install --global` or `npm pack --dry-run` reach this npm through the environment.
  const here = ["--global=false", "--location=project", "--dry-run=false"];
  if (!isInstalled() && !npm(["ci", "--include=dev", "--no-audit", "--no-fund", ...here])) {
    fail("The packages could not be installed; see npm's message above.");
  }
  if (!isBuilt({ ...process.env, ...site }) && !npm(["run", "build", ...here], site)) {
    fail("The site could not be built; see the message above.");
  }
}
