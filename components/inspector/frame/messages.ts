import type { Query } from "@/engine/inspect/inspection";

/** Asks the engine's worker about a project's checked run. */
export interface InspectRequest<Source> {
  project: Source;
  /** The worker runs the project again whenever this changes. */
  run: number;
  query: Query;
}
