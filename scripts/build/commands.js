// This file and its users run before anything is installed, so they are plain JavaScript on Node's own modules.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Runs a command in the project's root, showing its output. */
export function succeeds(command, words, env = {}) {
  // The standard output of `npm pack` is the name of its file, which callers capture.
  const stdio = ["inherit", process.env.npm_command === "pack" ? 2 : "inherit", "inherit"];
  return spawnSync(command, words, { cwd: ROOT, stdio, env: { ...process.env, ...env } }).status === 0;
}

/** Runs the npm that started this script; on Windows, `npm` by name would need a shell. */
export function npm(words, env) {
  const cli = process.env.npm_execpath;
  return cli?.endsWith("npm-cli.js") ? succeeds(process.execPath, [cli, ...words], env) : succeeds("npm", words, env);
}
