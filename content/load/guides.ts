import { listConcepts } from "./concepts";
import { listLessons } from "./course";
import { listGallery } from "./gallery";

/** The written pages outside the reference. */
export const listGuides = () => [
  ...listConcepts().map((guide) => ({ ...guide, kind: "concept" })),
  ...listLessons().map((guide) => ({ ...guide, kind: "lesson" })),
  ...listGallery().map((guide) => ({ ...guide, kind: "example" })),
];
