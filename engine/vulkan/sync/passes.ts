// A render pass instance, as far as layouts and hazards go.

import type { Rect } from "../../gpu/drawState";
import type { Aspect } from "../../gpu/images/format";
import type { Recording } from "../core/recording";
import type { ImageRange } from "../images/ranges";
import type { Masks } from "./stages";

export const EXTERNAL = 2 ** 32 - 1;

export interface PlannedAttachment {
  view: ImageRange;
  /** Otherwise all of the image's. */
  aspects?: readonly Aspect[];
  loadOp: number;
  storeOp: number;
  stencilLoadOp: number;
  stencilStoreOp: number;
  initialLayout: number;
  finalLayout: number;
  stencilInitialLayout?: number;
  stencilFinalLayout?: number;
}

export interface Reference {
  attachment: number;
  layout: number;
  stencilLayout?: number;
}

export interface PlannedSubpass {
  colors: readonly (Reference | undefined)[];
  resolves: readonly (Reference | undefined)[];
  inputs: readonly (Reference | undefined)[];
  depth?: Reference;
  stencil?: Reference;
  depthResolve?: Reference;
  stencilResolve?: Reference;
}

export type PlannedDependency = Masks & { srcSubpass: number; dstSubpass: number; dependencyFlags: number };

/** Dynamic rendering is one subpass without dependencies, which changes no layout. */
export interface PassPlan {
  area: Rect;
  dynamic?: { resumes: boolean; suspends: boolean };
  /** One that cannot be used is undefined. */
  attachments: readonly (PlannedAttachment | undefined)[];
  subpasses: readonly PlannedSubpass[];
  dependencies: readonly PlannedDependency[];
  /** Of its vkCreateRenderPass. */
  line?: number;
}

declare module "../core/recording" {
  interface Effects {
    enterPass: { plan: PassPlan };
    nextSubpass: object;
    leavePass: object;
  }
}

/** The instance that a command buffer is being recorded in. */
export class OpenPass {
  plan?: PassPlan;
  subpass = 0;
}

export const referencesOf = (subpass: PlannedSubpass): Reference[] =>
  [
    ...subpass.inputs,
    ...subpass.colors,
    ...subpass.resolves,
    subpass.depth,
    subpass.stencil,
    subpass.depthResolve,
    subpass.stencilResolve,
  ].filter((reference) => reference !== undefined);

export function enterPass(recording: Recording, plan: PassPlan): void {
  Object.assign(recording.of(OpenPass), { plan, subpass: 0 });
  recording.effects.push({ kind: "enterPass", plan });
}

export function enterNextSubpass(recording: Recording): void {
  recording.of(OpenPass).subpass++;
  recording.effects.push({ kind: "nextSubpass" });
}

export function leavePass(recording: Recording): void {
  recording.of(OpenPass).plan = undefined;
  recording.effects.push({ kind: "leavePass" });
}
