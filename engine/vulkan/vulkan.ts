// One run's Vulkan from outside: takes the program's calls, and at the end says what came of them.

import type { HostResult, HostValue, View } from "../language/library";
import type { Finding } from "../remedy";
import type { Timeline } from "../timeline";
import { Queues } from "./commandBuffers/queues";
import type { Call } from "./core/call";
import { planOf } from "./core/commands";
import { dispatch } from "./core/dispatch";
import { Model } from "./core/model";
import { DEFAULT_DEVICE } from "./device/device";
import { PHYSICAL_DEVICE } from "./device/ownDevice";
import { PANEL_ROWS } from "./state/panel";
import { SUBJECTS } from "./subjects";

export interface Outcome {
  findings: Finding[];
  timeline: Timeline;
  invalidDraws: number;
}

export const createModel = (): Model => new Model(SUBJECTS, PHYSICAL_DEVICE, DEFAULT_DEVICE);

/** A whole program is given no device. Until it creates one, nothing is refused for want of an extension. */
export function withdrawGivenDevice(model: Model): void {
  model.device = PHYSICAL_DEVICE;
}

export function callVulkan(call: Call, values: readonly HostValue[]): HostResult {
  const { parameters, returns } = planOf(call.name).command;
  const named: Record<string, HostValue> = {};
  for (let index = 0; index < parameters.length; index++) named[parameters[index].name] = values[index];
  const result = dispatch(call, named as View);
  return returns === "VkResult" ? (result ?? 0) : result;
}

export function outcomeOf(model: Model): Outcome {
  const { steps } = model.of(Queues);
  return {
    findings: model.findings.all(),
    timeline: { states: PANEL_ROWS, steps },
    invalidDraws: model.invalidDraws,
  };
}
