// A demo as a project. The browser uses this too.
import type { Project } from "../../engine/files";
import type { FoldedFile } from "../../engine/project/folds";
import type { DemoVersion } from "../formats";

export function demoProject({ files, path: opened, shown }: DemoVersion, base?: Project): Project {
  const own = Object.entries(files).map(
    ([path, content]): FoldedFile => ({ path, content, ...(shown && path === opened && { shown }) }),
  );
  return { files: [...new Map([...(base?.files ?? []), ...own].map((file) => [file.path, file])).values()] };
}
