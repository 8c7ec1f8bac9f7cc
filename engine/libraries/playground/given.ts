// The objects that a snippet starts with.

import { FRAMEBUFFER_SIZE } from "../../gpu/operations";
import type { ClearValue } from "../../gpu/resources";
import type { CallSite } from "../../language/library";
import { enumValue } from "../../registry/registry";
import type { Model } from "../../vulkan/core/model";
import { DeviceQueues } from "../../vulkan/device/queues";
import { ownedImage } from "../../vulkan/images/images";
import { wholeView } from "../../vulkan/images/views";
import { COLOR_FORMAT, DEPTH_FORMAT } from "../../vulkan/passes/pass";
import { GIVEN_LAYOUT } from "../../vulkan/pipelines/layout";
import { GIVEN_HANDLES } from "./declarations";

function givenView(model: Model, noun: string, format: number, use: string, initial: ClearValue) {
  const image = ownedImage(model, {
    name: `the ${noun} image`,
    format,
    width: FRAMEBUFFER_SIZE,
    height: FRAMEBUFFER_SIZE,
    usage: enumValue(`VK_IMAGE_USAGE_${use}_ATTACHMENT_BIT`),
    layout: enumValue(`VK_IMAGE_LAYOUT_${use}_ATTACHMENT_OPTIMAL`),
    owner: "playground",
    initial,
  });
  return wholeView(image);
}

export class Given {
  /** The first call that used the device. */
  firstUse?: CallSite;

  constructor(model: Model) {
    const { objects } = model;
    const given = (name: keyof typeof GIVEN_HANDLES) => ({ handle: GIVEN_HANDLES[name], debugName: name });
    model.of(DeviceQueues).createFor(objects.add("VkDevice", {}, given("device")));
    objects.add("VkPipelineLayout", { ...GIVEN_LAYOUT }, given("pipelineLayout"));
    objects.add(
      "VkImageView",
      givenView(model, "color", COLOR_FORMAT, "COLOR", { color: [0, 0, 0, 1] }),
      given("colorView"),
    );
    objects.add(
      "VkImageView",
      givenView(model, "depth", DEPTH_FORMAT, "DEPTH_STENCIL", { depth: 1 }),
      given("depthView"),
    );
    objects.add("VkRenderPass", {}, given("renderPass"));
    objects.add("VkFramebuffer", {}, given("framebuffer"));
    const pool = objects.add(
      "VkCommandPool",
      { family: 0, allowsReset: true, buffers: new Set() },
      given("commandPool"),
    );
    pool.buffers.add(objects.add("VkCommandBuffer", { pool, secondary: false }, given("commandBuffer")));
  }
}
