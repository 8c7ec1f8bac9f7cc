// How commands say what the GPU is to do.
import type { Rect } from "../../gpu/drawState";
import { Gpu } from "../../gpu/gpu";
import type { Discard, RecordedWork, RenderTarget } from "../../gpu/work";
import type { Call } from "../core/call";
import type { Recording } from "../core/recording";
import type { ImageRange } from "../images/ranges";

declare module "../core/recording" {
  interface Effects {
    work: { work: RecordedWork };
    target: { target?: RenderTarget };
  }
}

export class Execution {
  readonly gpu = new Gpu();
}

export function perform(recording: Recording, work: RecordedWork): void {
  recording.effects.push({ kind: "work", work });
}

export function discard(call: Call, recording: Recording, range: ImageRange, by: Discard["by"], area?: Rect): void {
  const { image, aspects, baseLevel, levelCount, baseLayer, layerCount } = range;
  const target = { image: image.gpu, aspects, baseLevel, levelCount, baseLayer, layerCount };
  perform(recording, { kind: "discard", span: call.site.span, caller: call.callers[0]?.line, target, area, by });
}

/** Where later draws go, also those of secondary command buffers. Without a target they are left out. */
export function drawInto(recording: Recording, target: RenderTarget | undefined): void {
  recording.effects.push({ kind: "target", target });
}
