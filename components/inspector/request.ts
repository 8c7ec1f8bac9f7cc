import type { Problem } from "@/engine/problem";

/** While there is one, the frame inspector is open. */
export interface InspectorRequest {
  view: "images" | "data" | "vertices" | "state" | "flights";
  /** Go to where this was first found. */
  problem?: Problem;
}
