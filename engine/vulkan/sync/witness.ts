// Tells whoever listens what synchronization does. In an ordinary run nobody does.
import type { Call } from "../core/call";
import type { ImageRange } from "../images/ranges";
import type { Acquisition } from "./acquisition";
import type { Batch } from "./batches";
import type { Part } from "./hazards";
import type { Hazard } from "./history";

export interface SyncListener {
  /** A submission's batch or a present, before it runs. */
  queued(batch: Batch): void;
  acquired(acquisition: Acquisition): void;
  layoutSet(call: Call, range: ImageRange, layout: number): void;
  hazardFound(hazard: Hazard, part: Part, id: string): void;
}

export class Witness {
  listener?: SyncListener;
}
