// A built site carries a hash of all that went into it, so that it is built again only after a change.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { ROOT } from "./commands.js";

const FOLDERS = ["app", "cli", "components", "content", "engine", "scripts"];
const FILES = ["LICENSE", "next.config.js", "package.json", "package-lock.json"];

/** The environment variables that change what is built. */
const SETTINGS = ["BASE_PATH", "VALIDUSAGE_JSON"];

export const siteFolder = (env) => resolve(ROOT, env.OUT_DIR || "out");

const stampFile = (env) => join(siteFolder(env), ".build-stamp");

export function hashSources(env) {
  const below = (folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, path));
  const hash = createHash("sha256").update(JSON.stringify(SETTINGS.map((name) => env[name] ?? "")));
  for (const path of [...FILES, ...FOLDERS.flatMap(below).sort()]) {
    if (statSync(join(ROOT, path)).isFile()) hash.update(path).update(readFileSync(join(ROOT, path)));
  }
  return hash.digest("hex");
}

export const writeStamp = (env, hash) => writeFileSync(stampFile(env), hash);

export function isBuilt(env) {
  if (!existsSync(stampFile(env)) || !existsSync(join(ROOT, "dist/vkplay.js"))) return false;
  return readFileSync(stampFile(env), "utf8") === hashSources(env);
}
