// Buffers read as rows of texels.
import { ALL_ONES_64 } from "../../language/library";
import type { VkBufferViewCreateInfo } from "../../registry/generated/views";
import { enumValue, formatFacts } from "../../registry/registry";
import type { Call } from "../core/call";
import { destroy } from "../core/destroy";
import { nameOf } from "../core/names";
import { notInUse } from "../core/phrases";
import { store, target } from "../core/pointers";
import type { Handlers } from "../core/subject";
import { LIMITS } from "../device/limits";
import { checkBound } from "../memory/binding";
import type { Buffer } from "../memory/buffers";
import { checkUsageOf } from "../memory/creation";
import { hasFeature } from "./formatFeatures";
import { spellFormat } from "./formats";

declare module "../core/objects" {
  interface Kinds {
    VkBufferView: { buffer: Buffer; format: number; offset: number; size: number };
  }
}

const ALIGNED = "`offset` has to be a multiple of `minTexelBufferOffsetAlignment`.";
const FEW_TEXELS = "The view cannot have more than `maxTexelBufferElements` texels.";

export const BUFFER_VIEW_RULES = {
  VkBufferViewCreateInfo: {
    "offset-00925": "`offset` has to lie inside the buffer.",
    "range-00928": "`range` cannot be 0.",
    "range-00929": "`range` has to be a whole number of texels.",
    "range-00930": FEW_TEXELS,
    "range-04059": FEW_TEXELS,
    "offset-00931": "The view has to end inside the buffer.",
    "buffer-00932": "The buffer needs the usage of a uniform or a storage texel buffer.",
    "buffer-00935": "The buffer has to be bound to memory.",
    "format-08778": "For a uniform texel buffer, the format has to support that use.",
    "format-08779": "For a storage texel buffer, the format has to support that use.",
    "buffer-02750": ALIGNED,
    "buffer-02751": ALIGNED,
  },
  vkDestroyBufferView: { "bufferView-00936": notInUse("buffer view") },
} as const;

const USES = [
  ["UNIFORM_TEXEL_BUFFER", "format-08778", "buffer-02751"],
  ["STORAGE_TEXEL_BUFFER", "format-08779", "buffer-02750"],
] as const;

function check(call: Call, buffer: Buffer, { format, offset, range }: VkBufferViewCreateInfo, size: number): void {
  const report = (suffix: keyof typeof BUFFER_VIEW_RULES.VkBufferViewCreateInfo, message: string, fix: string) =>
    call.report(`VkBufferViewCreateInfo-${suffix}`, message, fix);
  const texel = formatFacts(format)?.blockSize ?? 1;
  const has = `${nameOf(buffer)} has ${buffer.size} bytes`;
  const isWhole = range === ALL_ONES_64;
  const flags = USES.map(([use]) => `VK_BUFFER_USAGE_${use}_BIT`);
  checkBound(call, buffer, "VkBufferViewCreateInfo-buffer-00935");
  checkUsageOf(call, buffer, buffer.usage, flags, "VkBufferViewCreateInfo-buffer-00932");
  if (offset >= buffer.size) report("offset-00925", `\`offset\` is ${offset}, and ${has}.`, "Start inside it.");
  else if (offset + size > buffer.size)
    report("offset-00931", `The view ends at byte ${offset + size}, and ${has}.`, "Use `VK_WHOLE_SIZE`.");
  if (!range) report("range-00928", "`range` is 0.", "Use `VK_WHOLE_SIZE`.");
  if (!isWhole && range % texel)
    report("range-00929", `\`range\` is ${range}, and a texel has ${texel} bytes.`, "Count bytes, not texels.");
  if (Math.floor(size / texel) > LIMITS.maxTexelBufferElements)
    report(
      isWhole ? "range-04059" : "range-00930",
      `The view has ${Math.floor(size / texel)} texels, and the device allows ${LIMITS.maxTexelBufferElements}.`,
      "Use a smaller `range`.",
    );
  const alignment = LIMITS.minTexelBufferOffsetAlignment;
  for (const [index, [use, supported, aligned]] of USES.entries()) {
    if (!(buffer.usage & enumValue(flags[index]))) continue;
    if (!hasFeature(format, "buffer", use))
      report(supported, `${spellFormat(format)} lacks \`VK_FORMAT_FEATURE_${use}_BIT\`.`, "Use another format.");
    if (offset % alignment) report(aligned, `\`offset\` is ${offset}.`, `Use a multiple of ${alignment}.`);
  }
}

export const BUFFER_VIEW_COMMANDS: Handlers = {
  vkCreateBufferView(call, { pCreateInfo, pView }) {
    const info = target(pCreateInfo);
    const buffer = info && call.find("VkBuffer", info.buffer);
    if (!buffer) return;
    const { format, offset, range } = info;
    const size = range === ALL_ONES_64 ? Math.max(0, buffer.size - offset) : range;
    if (buffer.broken) call.invalid = true;
    else check(call, buffer, info, size);
    store(pView, 0, call.model.create(call, "VkBufferView", { buffer, format, offset, size }).handle);
  },

  vkDestroyBufferView: (call, { bufferView }) =>
    destroy(call, "VkBufferView", bufferView, "vkDestroyBufferView-bufferView-00936"),
};
