// Draws and dispatches whose parameters lie in a buffer.
import type { BufferRange } from "../../gpu/resources";
import type { IndirectRange } from "../../gpu/work";
import type { Arguments } from "../../registry/generated/views";
import type { Call } from "../core/call";
import { nameOf } from "../core/names";
import { needsFeature } from "../core/phrases";
import type { Recording } from "../core/recording";
import type { ExplicitRule } from "../core/rule";
import { code, count } from "../core/words";
import { checkBound } from "../memory/binding";
import { checkUsage } from "../memory/buffers";
import { accessBuffer } from "../sync/accesses";

const bufferRules = <Name extends string>(name: Name) => ({
  memory: `\`${name}\` has to be bound to memory.`,
  usage: `\`${name}\` has to be one that was created with \`VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT\`.`,
});

const BUFFER = {
  "buffer-02708": bufferRules("buffer").memory,
  "buffer-02709": bufferRules("buffer").usage,
  "offset-02710": "Align `offset` to 4 bytes.",
} as const;

const SEVERAL = {
  ...BUFFER,
  "drawCount-02718": needsFeature("Give a `drawCount` above 1", "multiDrawIndirect"),
} as const;

const COUNTED = {
  ...BUFFER,
  "countBuffer-02714": bufferRules("countBuffer").memory,
  "countBuffer-02715": bufferRules("countBuffer").usage,
  "countBufferOffset-02716": "Align `countBufferOffset` to 4 bytes.",
  "countBufferOffset-04129": "All four bytes of the count have to lie inside `countBuffer`.",
  "None-04445": "Enable the `drawIndirectCount` feature or `VK_KHR_draw_indirect_count`.",
} as const;

const wideStride = (struct: string) =>
  `\`stride\` has to be a multiple of 4, and at least the size of a \`${struct}\`.`;
const ONE_FITS = "The command at `offset` has to lie inside the buffer.";
const ALL_FIT = "The last of the commands has to end inside the buffer.";

export const INDIRECT_RULES = {
  vkCmdDrawIndirect: {
    ...SEVERAL,
    "drawCount-00476": `For several draws, ${wideStride("VkDrawIndirectCommand")}`,
    "drawCount-00487": ONE_FITS,
    "drawCount-00488": ALL_FIT,
  },
  vkCmdDrawIndexedIndirect: {
    ...SEVERAL,
    "drawCount-00528": `For several draws, ${wideStride("VkDrawIndexedIndirectCommand")}`,
    "drawCount-00539": ONE_FITS,
    "drawCount-00540": ALL_FIT,
  },
  vkCmdDrawIndirectCount: {
    ...COUNTED,
    "stride-03110": wideStride("VkDrawIndirectCommand"),
    "maxDrawCount-03111": ALL_FIT,
  },
  vkCmdDrawIndexedIndirectCount: {
    ...COUNTED,
    "stride-03142": wideStride("VkDrawIndexedIndirectCommand"),
    "maxDrawCount-03143": ALL_FIT,
  },
  vkCmdDispatchIndirect: { ...BUFFER, "offset-00407": ONE_FITS },
} as const;

/** The ends of the VUIDs for a stride that is too small, and for one or several commands that end too late. */
const SIZE_RULES: Record<string, [stride: string, one: string, several: string]> = {
  vkCmdDrawIndirect: ["drawCount-00476", "drawCount-00487", "drawCount-00488"],
  vkCmdDrawIndexedIndirect: ["drawCount-00528", "drawCount-00539", "drawCount-00540"],
  vkCmdDrawIndirectCount: ["stride-03110", "maxDrawCount-03111", "maxDrawCount-03111"],
  vkCmdDrawIndexedIndirectCount: ["stride-03142", "maxDrawCount-03143", "maxDrawCount-03143"],
};

interface Parameters {
  handle: number;
  offset: number;
  size: number;
  /** What lies there, as the start of a sentence. */
  what: string;
  /** The ends of the VUIDs for no memory, no usage, a crooked offset and too few bytes. */
  rules: [memory: string, usage: string, alignment: string, end: string];
}

/** Undefined where it reported an error, or where an earlier call did. */
function readParameters(call: Call, recording: Recording, { handle, offset, size, what, rules }: Parameters) {
  const [memory, usage, alignment, end] = rules.map((suffix) => `${call.name}-${suffix}` as ExplicitRule);
  const buffer = call.find("VkBuffer", handle);
  if (offset % 4) call.report(alignment, `${what} at offset ${offset}.`, "Use a multiple of 4.");
  if (!buffer) return undefined;
  recording.uses(buffer);
  checkBound(call, buffer, memory);
  checkUsage(call, buffer, "VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT", usage);
  if (buffer.broken) return undefined;
  if (size && offset + size > buffer.size) {
    call.report(
      end,
      `${what} in bytes ${offset} to ${offset + size - 1}, and ${nameOf(buffer)} has ${count(buffer.size, "byte")}.`,
      `Make the buffer ${offset + size} bytes long, or read less of it. The offset counts bytes.`,
    );
    return undefined;
  }
  if (size)
    accessBuffer(recording, "DRAW_INDIRECT:INDIRECT_COMMAND_READ", { buffer, offset, size }, "the indirect parameters");
  return { bytes: buffer.bytes, offset, size, line: call.line } satisfies BufferRange;
}

const BUFFER_SUFFIXES = ["buffer-02708", "buffer-02709", "offset-02710"] as const;

export const readGroups = (call: Call, recording: Recording, { buffer, offset }: Arguments["vkCmdDispatchIndirect"]) =>
  readParameters(call, recording, {
    handle: buffer,
    offset,
    size: 12,
    what: "The `VkDispatchIndirectCommand` lies",
    rules: [...BUFFER_SUFFIXES, "offset-00407"],
  });

export type IndirectArguments = Arguments["vkCmdDrawIndirect"] | Arguments["vkCmdDrawIndirectCount"];

export function readIndirectRange(
  call: Call,
  recording: Recording,
  values: IndirectArguments,
): IndirectRange | undefined {
  const { buffer, offset, stride } = values;
  const isCounted = "countBuffer" in values;
  const drawCount = isCounted ? values.maxDrawCount : values.drawCount;
  const [struct, bytes] = call.name.includes("Indexed")
    ? ["VkDrawIndexedIndirectCommand", 20]
    : ["VkDrawIndirectCommand", 16];
  const [strideRule, one, several] = SIZE_RULES[call.name];
  const own = (suffix: string) => `${call.name}-${suffix}` as ExplicitRule;
  if (!isCounted && drawCount > 1)
    call.requireFeature(
      "multiDrawIndirect",
      own("drawCount-02718"),
      `\`drawCount\` is ${drawCount}`,
      "Record one call for each draw",
    );
  if (isCounted && !call.device.enables("VK_KHR_draw_indirect_count"))
    call.requireFeature(
      "drawIndirectCount",
      own("None-04445"),
      "This reads its number of draws from a buffer",
      "Give the number yourself",
    );
  if ((isCounted || drawCount > 1) && (stride % 4 || stride < bytes))
    call.reportOwn(
      strideRule,
      `\`stride\` is ${stride}, and a ${code(struct)} takes ${bytes} bytes.`,
      `Use \`sizeof(${struct})\`.`,
    );
  const commands = readParameters(call, recording, {
    handle: buffer,
    offset,
    size: drawCount && stride * (drawCount - 1) + bytes,
    what: drawCount > 1 ? `The ${drawCount} commands lie` : `The ${code(struct)} lies`,
    rules: [...BUFFER_SUFFIXES, drawCount > 1 ? several : one],
  });
  if (!isCounted) return commands && { commands, drawCount, stride };
  const countBuffer = readParameters(call, recording, {
    handle: values.countBuffer,
    offset: values.countBufferOffset,
    size: 4,
    what: "The count lies",
    rules: ["countBuffer-02714", "countBuffer-02715", "countBufferOffset-02716", "countBufferOffset-04129"],
  });
  return commands && countBuffer && { commands, drawCount, stride, countBuffer };
}
