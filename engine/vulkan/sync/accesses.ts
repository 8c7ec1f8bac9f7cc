// How commands say what they read, write and expect. All of it is judged when they execute: see replay.ts.
import type { Rect } from "../../gpu/drawState";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import type { ImageRange } from "../images/ranges";
import type { BufferPart, Part } from "./hazards";
import type { Access } from "./history";
import { USAGE, type UsageName } from "./stages";

export type { UsageName };

export type DeclaredAccess = Pick<Access, "usage" | "what" | "attachment"> & { part: Part };

export interface Expectation {
  range: ImageRange;
  layout: number;
  what: string;
  rule: ExplicitRule;
  ruleAcrossBuffers: ExplicitRule;
}

export interface AttachmentWrites {
  /** By location. */
  colors: readonly number[];
  depth: boolean;
  stencil: boolean;
}

declare module "../core/recording" {
  interface Effects {
    access: DeclaredAccess;
    attachmentWrites: AttachmentWrites;
    expectLayout: Expectation;
  }
}

export const LAYOUT_RULES = {
  vkCmdDraw: {
    "None-09600":
      "When a command executes, each image that it uses has to be in the layout that the command, or its descriptor, names. The validation layer gives this identifier for any command, where the layout comes from an earlier command buffer.",
  },
} as const;

/** What the validation layer reports for any command once it has to look beyond the command buffer. */
export const LAYOUT_AT_SUBMISSION = "vkCmdDraw-None-09600";

/** `what` follows "as": "the index buffer". */
export function accessBuffer(recording: Recording, usage: UsageName, part: BufferPart, what: string): void {
  if (part.size > 0) recording.effects.push({ kind: "access", usage: USAGE[usage], part, what: `as ${what}` });
}

export function accessImage(
  recording: Recording,
  usage: UsageName,
  range: ImageRange,
  what: string,
  area?: Rect,
): void {
  const { image, aspects, baseLevel, levelCount, baseLayer, layerCount } = range;
  const part = { image, aspects, baseLevel, levelCount, baseLayer, layerCount, area };
  recording.effects.push({ kind: "access", usage: USAGE[usage], part, what: `as ${what}` });
}

/** For a draw, or a clear of attachments. Which images they are is known only when it executes. */
export function accessAttachments(recording: Recording, writes: AttachmentWrites): void {
  recording.effects.push({ kind: "attachmentWrites", ...writes });
}

/** `what` starts the sentence "… expects the image in a layout". `rule` holds where the command buffer knows better. */
export function expectLayout(
  recording: Recording,
  range: ImageRange,
  layout: number,
  what: string,
  rule: ExplicitRule,
  ruleAcrossBuffers = rule,
): void {
  recording.effects.push({ kind: "expectLayout", range, layout, what, rule, ruleAcrossBuffers });
}
