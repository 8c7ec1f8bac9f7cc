// How commands say what the GPU is to do.
import { Gpu } from "../../gpu/gpu";
import type { RecordedWork, RenderTarget } from "../../gpu/work";
import type { Recording } from "../core/recording";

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

/** Where later draws go, also those of secondary command buffers. Without a target they are left out. */
export function drawInto(recording: Recording, target: RenderTarget | undefined): void {
  recording.effects.push({ kind: "target", target });
}
