import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { NativeFiles } from "@/engine/project/export/project";

/** The files that are the same in every exported project, by their path in it. */
export function readNativeFiles(): NativeFiles {
  const files: NativeFiles = { "playground/LICENSE": readFileSync(join(process.cwd(), "LICENSE"), "utf8") };
  for (const folder of ["", "playground/"]) {
    const path = join(process.cwd(), "engine/project/export/runtime", folder);
    for (const entry of readdirSync(path, { withFileTypes: true })) {
      if (entry.isFile()) files[folder + entry.name] = readFileSync(join(path, entry.name), "utf8");
    }
  }
  return files;
}
