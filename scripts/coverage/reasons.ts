// Why the engine does not check a rule. A rule that no reason fits is "not checked yet".
import type { Status } from "../../content/coverage";
import { SORTED as commandBuffers } from "./sorted/commandBuffers";
import { SORTED as passes } from "./sorted/passes";
import { SORTED as pipelines } from "./sorted/pipelines";
import { SORTED as transfers } from "./sorted/transfers";

/** Rules by their numbers. Under `checked` stand those that are reported under a name of our own, or as a warning. */
export type Sorted = Partial<Record<Status, string>>;

/** A read past a vertex buffer, and a tessellation state that no shader uses, are warnings. */
const GENERAL: Sorted = { checked: "02721 01214 09023" };

const BY_NUMBER = new Map(
  [GENERAL, commandBuffers, passes, pipelines, transfers]
    .flatMap((sorted) => Object.entries(sorted))
    .flatMap(([status, numbers]) => numbers.split(/\s+/).map((number) => [number, status as Status] as const)),
);

/** Looked for in the rule's text, in this order. */
const BY_SUBJECT: [Status, RegExp][] = [
  [
    "absent",
    /(NV|NVX|QCOM|ARM|HUAWEI|AMD|AMDX|VALVE|ANDROID|FUCHSIA|QNX|OHOS|SEC|IMG)\b|VK_(NV|AMD|QCOM|ARM)_|shading.?rate|density|sample.?locations|transform.?feedback|Xfb|micromap|protected|\btile\b|tile.?(shading|memory)|custom.?resolve|librar|mesh|_TASK_|portability|multisampled.?render.?to|conservative|stipple|lineRasterization|LINE_RASTERIZATION|discard.?rectangle|advanced.?blend|BLEND_ADVANCED|rasterization.?order|feedback.?loop|dithering|PipelineBinary|nestedCommandBuffer|instrumentation|colorWriteEnable|depthClip|DEPTH_CLIP|depthClampControl|module identifier|sparse|ZERO_INIT|performance|externalFormat|Overestimation|FRAGMENT_REGION|DRM|Metal|CUBIC|DESCRIPTOR_(BUFFER|HEAP)|descriptor (buffer|heap)/i,
  ],
  [
    "notModelled",
    /pAllocator|AllocationCallbacks|pfn(Alloc|Realloc|Free|Internal)|quer(y|ies)\b|tessellat|geometry|\bpatch|ray.?(tracing|query)|acceleration.?structure|multiview|viewMask|DeviceGroup|device.?address|UPDATE_AFTER_BIND|Y.?CbCr|multi-planar|DISJOINT|ExternalMemory|handleType|video/i,
  ],
];

export const statusOf = (id: string, text: string): Status =>
  BY_NUMBER.get(id.slice(-5)) ?? BY_SUBJECT.find(([, subject]) => subject.test(text))?.[0] ?? "open";
