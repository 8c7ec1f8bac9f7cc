import type { HostResult, HostValue } from "../../language/library";
import type { Call } from "../../vulkan/core/call";
import { Display } from "../../vulkan/present/display";
import * as descriptors from "./descriptors";
import * as frames from "./frames";
import { Given } from "./given";
import * as images from "./images";
import { CAMERA, pgCreateBuffer, pgCreateMesh, pgCube, pgReadBuffer, pgTriangle } from "./meshes";
import { pgCreateComputePipeline, pgCreatePipeline } from "./pipelines";
import { pgCreateShaderModule, pgCreateShaderObject, pgLoadShader } from "./shaders";
import { pgUseDevice } from "./useDevice";
import * as videoCoding from "./videoCoding";

/** Each takes the arguments that declarations.ts gives it. */
const HELPERS: Record<string, (call: Call, ...values: never[]) => unknown> = {
  ...frames,
  ...videoCoding,
  ...descriptors,
  ...images,
  pgReadBuffer,
  pgLoadShader,
  pgCreateComputePipeline,
  pgUseDevice,
  pgCreateBuffer,
  pgCreateMesh,
  pgTriangle,
  pgCube,
  pgCreateShaderModule,
  pgCreateShaderObject,
  pgCreatePipeline,
};

export function callHelper(call: Call, values: readonly HostValue[]): HostResult {
  // These two need no device.
  if (call.name === "pgCamera") return CAMERA;
  if (call.name === "pgTime") return call.model.of(Display).readClock();
  const result = HELPERS[call.name](call, ...(values as never[]));
  call.model.of(Given).firstUse ??= call.site;
  return result as HostResult;
}
