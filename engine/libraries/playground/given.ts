// The objects that a snippet starts with.

import { FRAMEBUFFER_SIZE } from "../../gpu/drawState";
import type { ClearValue, Image } from "../../gpu/resources";
import type { CallSite, Surroundings } from "../../language/library";
import type * as Vk from "../../registry/generated/views";
import { enumValue } from "../../registry/registry";
import type { Model } from "../../vulkan/core/model";
import { one, pointerTo, struct } from "../../vulkan/core/pointers";
import { layoutOf } from "../../vulkan/descriptors/pipelineLayouts";
import { VERTEX_STAGE } from "../../vulkan/descriptors/stages";
import { DeviceQueues } from "../../vulkan/device/queues";
import { ownedImage } from "../../vulkan/images/images";
import { wholeView } from "../../vulkan/images/views";
import { COLOR_FORMAT, DEPTH_FORMAT } from "../../vulkan/passes/pass";
import { readRenderPass } from "../../vulkan/passes/renderPass";
import { GIVEN_HANDLES, TRANSFORM_BYTES } from "./declarations";

const layoutFor = (use: string) => enumValue(`VK_IMAGE_LAYOUT_${use}_ATTACHMENT_OPTIMAL`);

function givenView(model: Model, noun: string, format: number, use: string, initial: ClearValue) {
  const image = ownedImage(model, {
    name: `the ${noun} image`,
    format,
    width: FRAMEBUFFER_SIZE,
    height: FRAMEBUFFER_SIZE,
    usage: enumValue(`VK_IMAGE_USAGE_${use}_ATTACHMENT_BIT`),
    layout: layoutFor(use),
    owner: "playground",
    initial,
  });
  image.label = image.gpu.name;
  return wholeView(image);
}

const CLEAR = enumValue("VK_ATTACHMENT_LOAD_OP_CLEAR");

const cleared = (format: number, layout: number) =>
  struct<Vk.VkAttachmentDescription>("VkAttachmentDescription", {
    format,
    samples: 1,
    loadOp: CLEAR,
    stencilLoadOp: CLEAR,
    initialLayout: layout,
    finalLayout: layout,
  });

const RENDER_PASS = readRenderPass(
  struct<Vk.VkRenderPassCreateInfo>("VkRenderPassCreateInfo", {
    attachmentCount: 2,
    pAttachments: pointerTo(
      cleared(COLOR_FORMAT, layoutFor("COLOR")),
      cleared(DEPTH_FORMAT, layoutFor("DEPTH_STENCIL")),
    ),
    subpassCount: 1,
    pSubpasses: one<Vk.VkSubpassDescription>("VkSubpassDescription", {
      colorAttachmentCount: 1,
      pColorAttachments: pointerTo({ attachment: 0, layout: layoutFor("COLOR") }),
      pDepthStencilAttachment: pointerTo({ attachment: 1, layout: layoutFor("DEPTH_STENCIL") }),
    }),
  }),
  false,
);

/** Of `pipelineLayout`, and of the shader objects. */
export const GIVEN_LAYOUT = layoutOf([], [{ stageFlags: VERTEX_STAGE, offset: 0, size: TRANSFORM_BYTES }]);

export class Given {
  /** The first call that used the device. */
  firstUse?: CallSite;
  /** The project around the snippet. */
  files?: Surroundings;
  paths: readonly string[] = [];
  /** The image that is shown. */
  readonly screen: Image;

  constructor(model: Model) {
    const { objects } = model;
    const given = (name: keyof typeof GIVEN_HANDLES) => ({ handle: GIVEN_HANDLES[name], debugName: name });
    model.of(DeviceQueues).createFor(objects.add("VkDevice", {}, given("device")));
    objects.add("VkPipelineLayout", { ...GIVEN_LAYOUT }, given("pipelineLayout"));
    const color = objects.add(
      "VkImageView",
      givenView(model, "color", COLOR_FORMAT, "COLOR", { color: [0, 0, 0, 1] }),
      given("colorView"),
    );
    const depth = objects.add(
      "VkImageView",
      givenView(model, "depth", DEPTH_FORMAT, "DEPTH_STENCIL", { depth: 1 }),
      given("depthView"),
    );
    const renderPass = objects.add("VkRenderPass", { ...RENDER_PASS }, given("renderPass"));
    const size = { width: FRAMEBUFFER_SIZE, height: FRAMEBUFFER_SIZE, layers: 1 };
    objects.add("VkFramebuffer", { renderPass, attachments: [color, depth], ...size }, given("framebuffer"));
    this.screen = color.image.gpu;
    const pool = objects.add(
      "VkCommandPool",
      { family: 0, allowsReset: true, buffers: new Set() },
      given("commandPool"),
    );
    pool.buffers.add(objects.add("VkCommandBuffer", { pool, secondary: false }, given("commandBuffer")));
  }
}
