// The engine as one bundle, as the site and the command line ship it. tsx would add a call to every closure.
import { createRequire } from "node:module";
import { runInThisContext } from "node:vm";
import { buildSync } from "esbuild";
import type * as Engine from "./bundled";

const [bundle] = buildSync({
  entryPoints: ["scripts/bench/bundled.ts"],
  bundle: true,
  platform: "node",
  format: "iife",
  globalName: "engine",
  logLevel: "error",
  write: false,
}).outputFiles;

const load = runInThisContext(`(require, __dirname) => { ${bundle.text}; return engine; }`);

export const { run, prepare, runProject, playProject, SceneSender }: typeof Engine = load(
  createRequire(import.meta.url),
  process.cwd(),
);
