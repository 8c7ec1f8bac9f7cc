import { listConcepts } from "./concepts";
import { listLessons } from "./course";
import { listGallery } from "./gallery";
import { readWithFields } from "./programPages";

export function readWhatRuns() {
  const { data, markdown } = readWithFields<{ title: string; description: string }>("what-runs.md", [
    "title",
    "description",
  ]);
  return { ...data, href: "/what-runs/", markdown };
}

/** The written pages outside the reference. */
export const listGuides = () => [
  ...listConcepts().map((guide) => ({ ...guide, kind: "concept" })),
  ...listLessons().map((guide) => ({ ...guide, kind: "lesson" })),
  ...listGallery().map((guide) => ({ ...guide, kind: "example" })),
  { ...readWhatRuns(), kind: "guide" },
];
