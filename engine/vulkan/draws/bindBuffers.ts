// Vertex buffers and index buffers.
import { ALL_ONES_64 } from "../../language/library";
import type { Arguments } from "../../registry/generated/views";
import { spellValue } from "../../registry/registry";
import { type Call, ifGiven } from "../core/call";
import { nameOf } from "../core/names";
import type { Live } from "../core/objects";
import { elements } from "../core/pointers";
import type { Recording } from "../core/recording";
import { code, count } from "../core/words";
import { LIMITS } from "../device/device";
import { checkBound } from "../memory/binding";
import { checkUsage } from "../memory/buffers";
import { stateOf } from "../state/graphicsState";
import { showBinding } from "../state/panel";

const usable = (call: Call, buffer?: Live<"VkBuffer">) => (call.invalid || buffer?.broken ? undefined : buffer);

const sized = (buffer: Live<"VkBuffer">) => `${nameOf(buffer)} has ${count(buffer.size, "byte")}`;

const VERTEX_RULES = {
  vkCmdBindVertexBuffers: {
    first: "vkCmdBindVertexBuffers-firstBinding-00624",
    last: "vkCmdBindVertexBuffers-firstBinding-00625",
    offset: "vkCmdBindVertexBuffers-pOffsets-00626",
    usage: "vkCmdBindVertexBuffers-pBuffers-00627",
    memory: "vkCmdBindVertexBuffers-pBuffers-00628",
    null: "vkCmdBindVertexBuffers-pBuffers-04001",
  },
  vkCmdBindVertexBuffers2: {
    first: "vkCmdBindVertexBuffers2-firstBinding-03355",
    last: "vkCmdBindVertexBuffers2-firstBinding-03356",
    offset: "vkCmdBindVertexBuffers2-pOffsets-03357",
    usage: "vkCmdBindVertexBuffers2-pBuffers-03359",
    memory: "vkCmdBindVertexBuffers2-pBuffers-03360",
    null: "vkCmdBindVertexBuffers2-pBuffers-04111",
  },
} as const;

type VertexArguments = Arguments["vkCmdBindVertexBuffers"] & Partial<Arguments["vkCmdBindVertexBuffers2"]>;

function checkVertexBuffer(call: Call, buffer: Live<"VkBuffer">, offset: number, size: number): void {
  const rules = VERTEX_RULES[call.name as keyof typeof VERTEX_RULES];
  checkUsage(call, buffer, "VK_BUFFER_USAGE_VERTEX_BUFFER_BIT", rules.usage);
  checkBound(call, buffer, rules.memory);
  if (buffer.broken) return;
  if (offset >= buffer.size)
    call.report(rules.offset, `The offset is ${offset}, and ${sized(buffer)}.`, "Use an offset inside the buffer.");
  else if (size !== ALL_ONES_64 && offset + size > buffer.size)
    call.report(
      "vkCmdBindVertexBuffers2-pSizes-03358",
      `The call binds ${count(size, "byte")} from offset ${offset}, and ${sized(buffer)}.`,
      "Use a size that ends inside the buffer, or `VK_WHOLE_SIZE`.",
    );
}

export function bindVertexBuffers(call: Call, values: VertexArguments, recording: Recording): void {
  const { firstBinding, bindingCount } = values;
  const rules = VERTEX_RULES[call.name as keyof typeof VERTEX_RULES];
  const limit = LIMITS.maxVertexInputBindings;
  const numbered = `This device has bindings 0 to ${limit - 1}.`;
  if (firstBinding >= limit) call.report(rules.first, `\`firstBinding\` is ${firstBinding}.`, numbered);
  else if (firstBinding + bindingCount > limit)
    call.report(rules.last, `The call binds ${firstBinding} to ${firstBinding + bindingCount - 1}.`, numbered);

  const [offsets, sizes, strides] = [values.pOffsets, values.pSizes, values.pStrides].map((pointer) =>
    elements(pointer ?? null, bindingCount),
  );
  const buffers = elements(values.pBuffers, bindingCount).map((handle, index) => {
    const buffer = call.find("VkBuffer", handle);
    if (!handle)
      call.requireFeature(
        "nullDescriptor",
        rules.null,
        `\`pBuffers[${index}]\` is \`VK_NULL_HANDLE\``,
        "Bind a buffer",
      );
    if (!buffer) return undefined;
    recording.uses(buffer);
    checkVertexBuffer(call, buffer, offsets[index] ?? 0, sizes[index] ?? ALL_ONES_64);
    return buffer;
  });
  const wide = strides.find((stride) => stride > LIMITS.maxVertexInputBindingStride);
  if (wide)
    call.report(
      "vkCmdBindVertexBuffers2-pStrides-03362",
      `A stride is ${wide}, and this device allows at most ${LIMITS.maxVertexInputBindingStride}.`,
      "Give the size of one vertex.",
    );

  const state = stateOf(recording);
  state.bufferBinds++;
  // After a faulty call, what it meant to bind counts as bound, so that the draw is not blamed as well.
  const first = firstBinding < limit ? firstBinding : 0;
  for (let index = 0; index < Math.min(Math.max(bindingCount, 1), limit - first); index++) {
    const [buffer, offset] = [usable(call, buffers[index]), offsets[index] ?? 0];
    const size = Math.min(sizes[index] ?? ALL_ONES_64, (buffer?.size ?? 0) - offset);
    state.vertexBuffers.set(first + index, { buffer, offset, size, line: call.line });
    if (values.pStrides) state.strides.set(first + index, { stride: strides[index] ?? 0, site: call.site });
  }
  const described = [...state.vertexBuffers].map(
    ([binding, { buffer, size }]) => `binding ${binding}: ${buffer ? count(size, "byte") : "invalid"}`,
  );
  showBinding(call, state, "vertexBuffers", described.join("; "));
}

type IndexArguments = Arguments["vkCmdBindIndexBuffer"] & { size?: number };

function checkIndexBuffer(call: Call, buffer: Live<"VkBuffer">, values: IndexArguments, indexSize: number): void {
  const { offset, size = ALL_ONES_64 } = values;
  const command = call.name as "vkCmdBindIndexBuffer" | "vkCmdBindIndexBuffer2";
  const anIndex = `an index takes ${indexSize} bytes`;
  checkUsage(call, buffer, "VK_BUFFER_USAGE_INDEX_BUFFER_BIT", `${command}-buffer-08784`);
  checkBound(call, buffer, `${command}-buffer-08785`);
  if (offset >= buffer.size && !buffer.broken)
    call.report(
      `${command}-offset-08782`,
      `\`offset\` is ${offset}, and ${sized(buffer)}.`,
      "Use an offset inside the buffer.",
    );
  if (offset % indexSize)
    call.report(
      `${command}-offset-08783`,
      `\`offset\` is ${offset}, and ${anIndex}.`,
      `The offset counts bytes: use a multiple of ${indexSize}.`,
    );
  if (size === ALL_ONES_64) return;
  if (size % indexSize)
    call.report(
      "vkCmdBindIndexBuffer2-size-08767",
      `\`size\` is ${size}, and ${anIndex}.`,
      `The size counts bytes: use a multiple of ${indexSize}.`,
    );
  if (offset + size > buffer.size && !buffer.broken)
    call.report(
      "vkCmdBindIndexBuffer2-size-08768",
      `The call binds ${count(size, "byte")} from offset ${offset}, and ${sized(buffer)}.`,
      "Use a size that ends inside the buffer, or `VK_WHOLE_SIZE`.",
    );
}

export function bindIndexBuffer(call: Call, values: IndexArguments, recording: Recording): void {
  const { offset } = values;
  const command = call.name as "vkCmdBindIndexBuffer" | "vkCmdBindIndexBuffer2";
  const buffer = call.find("VkBuffer", values.buffer);
  const type = spellValue("VkIndexType", values.indexType);
  const indexSize = (Number(/UINT(\d+)/.exec(type)?.[1] ?? 8) / 8) as 1 | 2 | 4;
  const useOther = "Use `VK_INDEX_TYPE_UINT16` or `VK_INDEX_TYPE_UINT32`";
  if (type.includes("NONE"))
    call.report(`${command}-indexType-08786`, `\`indexType\` is ${code(type)}.`, `${useOther}.`);
  if (type.includes("UINT8"))
    call.requireFeature("indexTypeUint8", `${command}-indexType-08787`, `\`indexType\` is ${code(type)}`, useOther);
  if (!values.buffer) {
    const fix = `Bind a buffer${ifGiven(call, "; a mesh that was made without indices has none")}`;
    call.requireFeature("maintenance6", `${command}-None-09493`, "`buffer` is `VK_NULL_HANDLE`", fix);
    if (!call.invalid) call.notModelled("A null index buffer", `${fix}.`);
  }
  if (buffer) {
    recording.uses(buffer);
    checkIndexBuffer(call, buffer, values, indexSize);
  }
  const bound = usable(call, buffer);
  const size = Math.min(values.size ?? ALL_ONES_64, (bound?.size ?? 0) - offset);
  const state = stateOf(recording);
  state.bufferBinds++;
  state.indexBuffer = { buffer: bound, offset, size, indexSize, line: call.line };
  const indices = `${count(Math.floor(size / indexSize), "index", "indices")} of ${indexSize * 8} bits`;
  showBinding(call, state, "indexBuffer", bound ? indices : "invalid");
}
