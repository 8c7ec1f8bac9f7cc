import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** One file with the engine and the server in it, so that the package has no dependencies. */
export async function bundleCli(outfile: string): Promise<void> {
  await build({
    entryPoints: [fileURLToPath(new URL("../../cli/main.ts", import.meta.url))],
    outfile,
    bundle: true,
    platform: "node",
    target: "node20",
    format: "esm",
    banner: { js: "#!/usr/bin/env node" },
  });
}
