// Command buffers from allocation to submission, and the render pass instances in them.
import { areaWithin, chooseLook, rectangle, WHOLE_FRAMEBUFFER } from "./look";
import type { Target } from "./pipelines";
import { Recorder, type Stock } from "./recorder";
import { braces, float, type Source } from "./source";

function chooseTarget(source: Source, kind: Target["kind"], isWhole: boolean): Target {
  const area = isWhole ? WHOLE_FRAMEBUFFER : areaWithin(source.random, WHOLE_FRAMEBUFFER);
  return { kind, area };
}

function recordSecondary(source: Source, stock: Stock, target: Target): string {
  const secondary = source.declare(
    "VkCommandBuffer",
    "secondary",
    "pgAllocateCommandBuffer(VK_COMMAND_BUFFER_LEVEL_SECONDARY)",
  );
  const thread = source.random.chance(0.25) && source.name("worker");
  if (thread) source.commands.push(`std::thread ${thread}([&] {`);
  if (target.kind === "rendering") source.call("pgBeginSecondary", secondary);
  else {
    const info = source.info("VkCommandBufferBeginInfo", "begin", {
      flags: "VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT",
      pInheritanceInfo: source.info("VkCommandBufferInheritanceInfo", "inherited", {
        renderPass: "renderPass",
        subpass: 0,
        framebuffer: source.random.word("framebuffer VK_NULL_HANDLE"),
      }),
    });
    source.call("vkBeginCommandBuffer", secondary, info);
  }
  new Recorder(source, stock, secondary).draws(target, source.random.integer(1, 2));
  source.call("vkEndCommandBuffer", secondary);
  if (thread) source.commands.push("});", `${thread}.join();`);
  return secondary;
}

/** Fills one render pass instance with draws or with secondary command buffers. */
function fill(
  source: Source,
  stock: Stock,
  recorder: Recorder,
  primary: string,
  target: Target,
  begin: (executes: boolean) => void,
): void {
  const { random } = source;
  if (target.kind === "color only" || random.chance(0.8)) {
    begin(false);
    recorder.draws(target, random.integer(2, 4));
    return;
  }
  const secondaries = Array.from({ length: random.integer(1, 2) }, () => recordSecondary(source, stock, target));
  begin(true);
  source.call(
    "vkCmdExecuteCommands",
    primary,
    secondaries.length,
    source.array("VkCommandBuffer", "secondaries", secondaries),
  );
  recorder.forgetState();
}

const renderingFlags = (executes: boolean) => (executes ? "VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT" : "0");
const renderingSuffix = (source: Source) => (source.device.minor < 3 ? "KHR" : "");

function beginInstance(source: Source, primary: string, { kind, area }: Target, executes: boolean): void {
  const { random } = source;
  const color = `{.color = {${braces([0, 1, 2, 3].map(() => float(random.real(0, 0.6))))}}}`;
  const depth = `{.depthStencil = {${random.word("1.0f 1.0f 0.6f")}, ${random.word("0 0 1 3")}}}`;
  if (kind === "render pass") {
    const info = source.info("VkRenderPassBeginInfo", "pass", {
      renderPass: "renderPass",
      framebuffer: "framebuffer",
      renderArea: rectangle(area),
      clearValueCount: 2,
      pClearValues: source.array("VkClearValue", "clears", [color, depth]),
    });
    source.call(
      "vkCmdBeginRenderPass",
      primary,
      info,
      `VK_SUBPASS_CONTENTS_${executes ? "SECONDARY_COMMAND_BUFFERS" : "INLINE"}`,
    );
    return;
  }
  const attachment = (imageView: string, layout: string, clearValue: string) =>
    source.info("VkRenderingAttachmentInfo", "attachment", {
      imageView,
      imageLayout: `VK_IMAGE_LAYOUT_${layout}_ATTACHMENT_OPTIMAL`,
      loadOp: `VK_ATTACHMENT_LOAD_OP_${random.word("CLEAR LOAD")}`,
      storeOp: "VK_ATTACHMENT_STORE_OP_STORE",
      clearValue,
    });
  const depthAttachment = () => (kind === "color only" ? undefined : attachment("depthView", "DEPTH_STENCIL", depth));
  const info = source.info("VkRenderingInfo", "rendering", {
    flags: renderingFlags(executes),
    renderArea: rectangle(area),
    layerCount: 1,
    colorAttachmentCount: 1,
    pColorAttachments: attachment("colorView", "COLOR", color),
    pDepthAttachment: depthAttachment(),
    pStencilAttachment: depthAttachment(),
  });
  source.call(`vkCmdBeginRendering${renderingSuffix(source)}`, primary, info);
}

function choosePrimary(source: Source): { primary: string; pool: string } {
  if (source.random.chance(0.6)) return { primary: "commandBuffer", pool: "commandPool" };
  const poolInfo = source.info("VkCommandPoolCreateInfo", "poolInfo", {
    flags: "VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT",
    queueFamilyIndex: 0,
  });
  const pool = source.create("VkCommandPool", "pool", "vkCreateCommandPool", poolInfo, "nullptr");
  const info = source.info("VkCommandBufferAllocateInfo", "allocation", {
    commandPool: pool,
    level: "VK_COMMAND_BUFFER_LEVEL_PRIMARY",
    commandBufferCount: 1,
  });
  const primary = source.create("VkCommandBuffer", "primary", "vkAllocateCommandBuffers", info);
  if (source.random.chance(0.5)) source.cleanUp.push(`vkFreeCommandBuffers(device, ${pool}, 1, &${primary});`);
  source.destroyAtTimes("vkDestroyCommandPool", pool);
  return { primary, pool };
}

function submit(source: Source, primary: string): void {
  if (source.random.chance(0.6)) {
    source.call("pgSubmit", primary);
    return;
  }
  const queue = source.create("VkQueue", "queue", "vkGetDeviceQueue", "0", "0");
  source.call(
    "vkQueueSubmit",
    queue,
    1,
    source.info("VkSubmitInfo", "submit", { commandBufferCount: 1, pCommandBuffers: `&${primary}` }),
    "VK_NULL_HANDLE",
  );
  if (source.random.chance(0.5)) source.call("vkQueueWaitIdle", queue);
  else source.call("vkDeviceWaitIdle", "device");
}

function spelledOutFrame(source: Source, stock: Stock, primary: string, instances: number): void {
  const { random } = source;
  const flags = random.word("0 0 VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT");
  source.call("vkBeginCommandBuffer", primary, source.info("VkCommandBufferBeginInfo", "begin", { flags }));
  const recorder = new Recorder(source, stock, primary);
  for (let done = 0; done < instances; done++) {
    const kind = random.pick([
      "rendering",
      "rendering",
      "rendering",
      "color only",
      "render pass",
      "render pass",
    ] as const);
    const target = chooseTarget(source, kind, random.chance(0.6));
    fill(source, stock, recorder, primary, target, (executes) => beginInstance(source, primary, target, executes));
    source.call(kind === "render pass" ? "vkCmdEndRenderPass" : `vkCmdEndRendering${renderingSuffix(source)}`, primary);
  }
  source.call("vkEndCommandBuffer", primary);
  submit(source, primary);
  if (flags === "0" && random.chance(0.15)) submit(source, primary);
}

export function recordFrames(source: Source): void {
  const { random } = source;
  const stock: Stock = {
    pipelines: [],
    provoking: chooseLook(source, "TRIANGLE", WHOLE_FRAMEBUFFER).provoking,
    depths: random.shuffled(Array.from({ length: 12 }, (_, layer) => (260 + 37 * layer) / 1000)),
  };
  const { primary, pool } = choosePrimary(source);
  if (random.chance(0.45)) {
    const begin = (executes: boolean) => source.call("pgBeginFrame", primary, renderingFlags(executes));
    fill(source, stock, new Recorder(source, stock, primary), primary, chooseTarget(source, "rendering", true), begin);
    source.call("pgEndFrame", primary);
  } else spelledOutFrame(source, stock, primary, random.pick([1, 1, 2]));
  if (random.chance(0.8)) return;
  if (random.chance(0.3)) source.call("vkResetCommandBuffer", primary, 0);
  else if (random.chance(0.5)) source.call("vkResetCommandPool", "device", pool, 0);
  spelledOutFrame(source, stock, primary, 1);
}
