// The engine as one bundle, as the site and the command line ship it. tsx would add a call to every closure.
import { runInThisContext } from "node:vm";
import { buildSync } from "esbuild";
import type * as Engine from "../../engine/run";

const [bundle] = buildSync({
  entryPoints: ["engine/run.ts"],
  bundle: true,
  globalName: "engine",
  write: false,
}).outputFiles;

export const { run }: typeof Engine = runInThisContext(`(() => { ${bundle.text}; return engine; })()`);
