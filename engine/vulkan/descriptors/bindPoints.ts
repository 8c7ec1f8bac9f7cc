// What a command buffer has bound for its draws, and apart from that for its dispatches.
import { enumValue } from "../../registry/registry";
import type { Live } from "../core/objects";
import type { Recording } from "../core/recording";
import { LIMITS } from "../device/device";

export interface BoundSet {
  set: Live<"VkDescriptorSet">;
  /** The pipeline layout that it was bound through. */
  layout: Live<"VkPipelineLayout">;
  /** By binding and array element. */
  dynamicOffsets?: Map<number, number[]>;
  line: number;
}

export interface PushedWord {
  /** Absent where the push broke a rule. */
  layout?: Live<"VkPipelineLayout">;
  stageFlags: number;
  line: number;
}

const NOTHING_PUSHED = new Uint8Array(LIMITS.maxPushConstantsSize);

export class BindPoint {
  /** By set number. Each bind makes a new array, so that what was checked against it can be remembered. */
  sets: readonly (BoundSet | undefined)[] = [];
  /** By set number: the bind whose other layout unbound it. */
  readonly disturbedOn: (number | undefined)[] = [];
  /** A bind broke a rule, so a set that is missing is not blamed again. */
  hasFaultyBind = false;
  /** Each push makes a new array: the draws before it keep theirs. */
  pushBytes = NOTHING_PUSHED;
  pushedWords: (PushedWord | undefined)[] = [];
  pushLine?: number;
}

export type PointName = "graphics" | "compute";

export class BindPoints {
  graphics = new BindPoint();
  compute = new BindPoint();

  forgetAll(): void {
    this.graphics = new BindPoint();
    this.compute = new BindPoint();
  }
}

export const bindPointOf = (recording: Recording, name: PointName): BindPoint => recording.of(BindPoints)[name];

export const spellPoint = (name: PointName) => `VK_PIPELINE_BIND_POINT_${name.toUpperCase()}`;

const POINTS = new Map((["graphics", "compute"] as const).map((name) => [enumValue(spellPoint(name)), name]));

export const pointNamed = (value: number): PointName | undefined => POINTS.get(value);
