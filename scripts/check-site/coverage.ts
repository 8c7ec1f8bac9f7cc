// Links that only script makes: from the editor to a rule, and from search to anything.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { SearchIndex } from "@/content/formats";
import { listModelled } from "@/content/load/modelled";
import { RULES } from "@/content/load/rules";
import { ownerOf } from "@/engine/vulkan/core/rule";
import { deadLinks } from "./links";
import type { Site } from "./site";

export const missingPages = ({ pages }: Site) =>
  listModelled()
    .filter((name) => !pages.has(`/ref/${name}/`))
    .map((name) => `${name} is modelled but has no page`);

export const missingRules = ({ pages }: Site) =>
  RULES.filter(({ id }) => !pages.get(`/ref/${ownerOf(id)}/`)?.ids.includes(id)).map(
    ({ id }) => `${id} is checked but does not stand on /ref/${ownerOf(id)}/`,
  );

export function deadSearchHits(site: Site): string[] {
  const { pages }: SearchIndex = JSON.parse(readFileSync(join(site.folder, "search-index.json"), "utf8"));
  const hrefs = pages.flatMap(({ path, sections, enumerants }) =>
    ["", ...sections.map(({ anchor }) => anchor), ...enumerants.map(([name]) => name)].map(
      (anchor) => `${site.basePath}${path}#${anchor}`,
    ),
  );
  return deadLinks(site, "/search-index.json", hrefs);
}
