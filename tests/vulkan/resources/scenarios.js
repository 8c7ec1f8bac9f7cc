// Random sequences of transfers, passes, barriers and submissions that break no rule but may have hazards.

const stage = (name) => `VK_PIPELINE_STAGE_${name}_BIT`;
const access = (names) => names.map((name) => `VK_ACCESS_${name}_BIT`).join(" | ") || "0";
const layout = (name) => `VK_IMAGE_LAYOUT_${name}`;

const DEPTH = ["DEPTH_STENCIL_ATTACHMENT_READ", "DEPTH_STENCIL_ATTACHMENT_WRITE"];
const ANY = ["MEMORY_READ", "MEMORY_WRITE"];
const GRAPHICS_STAGES = {
  COLOR_ATTACHMENT_OUTPUT: ["COLOR_ATTACHMENT_READ", "COLOR_ATTACHMENT_WRITE"],
  EARLY_FRAGMENT_TESTS: DEPTH,
  LATE_FRAGMENT_TESTS: DEPTH,
  FRAGMENT_SHADER: ["INPUT_ATTACHMENT_READ"],
  ALL_GRAPHICS: ANY,
};
const STAGES = {
  ...GRAPHICS_STAGES,
  TRANSFER: ["TRANSFER_READ", "TRANSFER_WRITE"],
  TOP_OF_PIPE: [],
  BOTTOM_OF_PIPE: [],
  ALL_COMMANDS: ANY,
};

class Scenario {
  lines = [
    "VkBuffer a = buffer(), b = buffer();",
    "VkImage color = ready(imageInfo(RGBA, TRANSFER | USAGE(COLOR_ATTACHMENT), 1, 2));",
    "VkImage depth = ready(imageInfo(D32, TRANSFER | USAGE(DEPTH_STENCIL_ATTACHMENT)));",
    "VkImageView views[] = {view(color), view(depth, D32, {2, 0, 1, 0, 1})}; finish();",
  ];
  layouts = { color: "GENERAL", depth: "GENERAL" };

  constructor(seed) {
    this.state = seed * 2654435761;
  }

  below(limit) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  pick = (items) => items[this.below(items.length)];
  chance = (percent) => this.below(100) < percent;
  add = (text) => this.lines.push(`{ ${text} }`);

  /** Mostly what the neighbouring commands need, so that near misses are common. */
  side(stages = STAGES, likely = this.likely) {
    const names = [...likely.filter((name) => name in stages && this.chance(80))];
    if (!names.length || this.chance(15)) names.push(this.pick(Object.keys(stages)));
    const accesses = names.flatMap((name) => stages[name]).filter(() => this.chance(85));
    return [names.map(stage).join(" | "), access(accesses)];
  }

  likely = ["TRANSFER", "COLOR_ATTACHMENT_OUTPUT", "EARLY_FRAGMENT_TESTS", "LATE_FRAGMENT_TESTS"];

  barrier(image, to) {
    const [[srcStage, srcAccess], [dstStage, dstAccess]] = [this.side(), this.side()];
    const second = this.chance(40);
    const masks = second ? `${srcStage}, ${srcAccess}, ${dstStage}, ${dstAccess}` : `${srcAccess}, ${dstAccess}`;
    const kind = image ? "Image" : this.pick(["", "", "Buffer"]);
    const rest = {
      "": "",
      Buffer: `, IGNORED, IGNORED, ${this.pick(["a", "b"])}, ${this.pick([0, 0, 32])}, VK_WHOLE_SIZE`,
      Image: `, ${layout(this.chance(20) && to !== this.layouts[image] ? "UNDEFINED" : this.layouts[image])}, ${layout(to)}, IGNORED, IGNORED, ${image}, {${image === "color" ? 1 : 2}, 0, 1, 0, VK_REMAINING_ARRAY_LAYERS}`,
    }[kind];
    const type = `Vk${kind}MemoryBarrier${second ? 2 : ""}, ${kind && `${kind.toUpperCase()}_`}MEMORY_BARRIER${second ? "_2" : ""}`;
    const lists = ["", "Buffer", "Image"].map((each) => (each === kind ? "1, &m" : "0, nullptr")).join(", ");
    const call = second
      ? `auto d = INFO(VkDependencyInfo, DEPENDENCY_INFO, 0, ${lists}); vkCmdPipelineBarrier2(cmd, &d);`
      : `vkCmdPipelineBarrier(cmd, ${srcStage}, ${dstStage}, 0, ${lists});`;
    this.add(`auto m = INFO(${type}, ${masks}${rest}); ${call}`);
    if (image) this.layouts[image] = to;
  }

  prepare(image, optimal) {
    if (![optimal, "GENERAL"].includes(this.layouts[image]) || this.chance(40))
      this.barrier(image, this.pick([optimal, "GENERAL"]));
    return layout(this.layouts[image]);
  }

  transfer() {
    const [from, to] = this.pick([
      ["a", "b"],
      ["b", "a"],
    ]);
    const image = this.pick(["color", "depth"]);
    const region = `VkBufferImageCopy r = {${this.pick([0, 64])}, 0, 0, {${image === "color" ? 1 : 2}, 0, 0, 1}, {${this.pick([0, 2])}}, {2, 4, 1}};`;
    const kind = this.below(4);
    if (kind === 0) this.add(`vkCmdFillBuffer(cmd, ${to}, ${this.pick([0, 64])}, 64, 0);`);
    if (kind === 1) this.add(`copy(${from}, ${to}, 128);`);
    if (kind === 2)
      this.add(
        `${region} vkCmdCopyBufferToImage(cmd, ${from}, ${image}, ${this.prepare(image, "TRANSFER_DST_OPTIMAL")}, 1, &r);`,
      );
    if (kind === 3)
      this.add(
        `${region} vkCmdCopyImageToBuffer(cmd, ${image}, ${this.prepare(image, "TRANSFER_SRC_OPTIMAL")}, ${to}, 1, &r);`,
      );
  }

  ops = () =>
    `VK_ATTACHMENT_LOAD_OP_${this.pick(["LOAD", "CLEAR", "DONT_CARE"])}, VK_ATTACHMENT_STORE_OP_${this.pick(["STORE", "DONT_CARE"])}`;

  draw() {
    const aspect = this.pick([1, 2, 0]);
    return aspect
      ? `{ VkClearAttachment c = {${aspect}}; VkClearRect r = {{{}, {4, 4}}, 0, 1}; vkCmdClearAttachments(cmd, 1, &c, 1, &r); }`
      : "";
  }

  rendering() {
    const [color, depth] = [
      this.prepare("color", "COLOR_ATTACHMENT_OPTIMAL"),
      this.prepare("depth", "DEPTH_STENCIL_ATTACHMENT_OPTIMAL"),
    ].map(
      (current, index) =>
        `INFO(VkRenderingAttachmentInfo, RENDERING_ATTACHMENT_INFO, views[${index}], ${current}, VK_RESOLVE_MODE_NONE, nullptr, NONE, ${this.ops()})`,
    );
    this.add(
      `auto c = ${color}, d = ${depth}; auto info = INFO(VkRenderingInfo, RENDERING_INFO, 0, {{}, {4, 4}}, 1, 0, 1, &c, &d); vkCmdBeginRendering(cmd, &info); ${this.draw()} vkCmdEndRendering(cmd);`,
    );
  }

  renderPass() {
    const count = this.pick([1, 1, 2]);
    const optimal = { color: "COLOR_ATTACHMENT_OPTIMAL", depth: "DEPTH_STENCIL_ATTACHMENT_OPTIMAL" };
    const attachments = ["color", "depth"].map((image) => {
      const ops = this.ops();
      const initial = !ops.includes("OP_LOAD") && this.chance(50) ? "UNDEFINED" : this.layouts[image];
      // The color image's other layer keeps its layout.
      if (image === "depth") this.layouts.depth = this.pick([optimal.depth, "TRANSFER_SRC_OPTIMAL"]);
      const format = image === "color" ? "RGBA" : "D32";
      return `{0, ${format}, VK_SAMPLE_COUNT_1_BIT, ${ops}, VK_ATTACHMENT_LOAD_OP_DONT_CARE, VK_ATTACHMENT_STORE_OP_DONT_CARE, ${layout(initial)}, ${layout(this.layouts[image])}}`;
    });
    const edges = [["~0u", 0], ...(count > 1 ? [[0, 1]] : []), [count - 1, "~0u"]].filter(() => this.chance(80));
    const dependencies = edges.map((ends) => {
      const [src, dst] = ends.map((end) => this.side(end === "~0u" ? STAGES : GRAPHICS_STAGES));
      return `{${ends}, ${src[0]}, ${dst[0]}, ${src[1]}, ${dst[1]}}`;
    });
    const subpass = "{0, VK_PIPELINE_BIND_POINT_GRAPHICS, 0, nullptr, 1, &c, nullptr, &d}";
    this.add(`VkAttachmentDescription attachments[] = {${attachments}};
VkAttachmentReference c = {0, ${layout(optimal.color)}}, d = {1, ${layout(optimal.depth)}};
VkSubpassDescription subpasses[] = {${subpass}, ${subpass}}; VkSubpassDependency dependencies[3] = {${dependencies}};
auto info = INFO(VkRenderPassCreateInfo, RENDER_PASS_CREATE_INFO, 0, 2, attachments, ${count}, subpasses, ${edges.length}, dependencies);
VkRenderPass pass; vkCreateRenderPass(device, &info, nullptr, &pass);
auto target = INFO(VkFramebufferCreateInfo, FRAMEBUFFER_CREATE_INFO, 0, pass, 2, views, 4, 4, 1);
VkFramebuffer framebuffer; vkCreateFramebuffer(device, &target, nullptr, &framebuffer); VkClearValue values[2] = {};
auto start = INFO(VkRenderPassBeginInfo, RENDER_PASS_BEGIN_INFO, pass, framebuffer, {{}, {4, 4}}, 2, values);
vkCmdBeginRenderPass(cmd, &start, VK_SUBPASS_CONTENTS_INLINE); ${this.draw()}
${count > 1 ? `vkCmdNextSubpass(cmd, VK_SUBPASS_CONTENTS_INLINE); ${this.draw()}` : ""} vkCmdEndRenderPass(cmd);`);
  }

  between() {
    const kind = this.below(10);
    if (kind < 5) this.barrier();
    if (kind === 5 || kind === 6) this.add("submit();");
    if (kind === 6) this.barrier();
    if (kind === 7)
      this.add(
        `VkSemaphore s = semaphore(); submit(nullptr, nullptr, s); submit(nullptr, s, nullptr, ${this.side()[0]});`,
      );
    if (kind === 8) this.barrier();
    if (kind === 8) this.barrier();
  }
}

/** The body of a program: see support.js. */
export function scenario(seed) {
  const made = new Scenario(seed);
  for (let steps = 2 + made.below(2); steps > 0; steps--) {
    made[made.pick(["transfer", "transfer", "rendering", "renderPass", "renderPass"])]();
    if (steps > 1) made.between();
  }
  return [...made.lines, "finish();"].join("\n");
}
