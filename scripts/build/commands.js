// This file and its users run before anything is installed, so they are plain JavaScript on Node's own modules.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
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

/** npm as a script for this Node: on Windows, `npm` by name would need a shell. */
export function npmCommand(words) {
  const beside = join(dirname(process.execPath), "node_modules/npm/bin/npm-cli.js");
  const cli = [process.env.npm_execpath, beside].find((path) => path?.endsWith("npm-cli.js") && existsSync(path));
  return cli ? [process.execPath, [cli, ...words]] : ["npm", words];
}

export const npm = (words, env) => succeeds(...npmCommand(words), env);
