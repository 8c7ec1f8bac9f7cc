// The objects that a snippet starts with.

import type { CallSite } from "../../language/library";
import type { Model } from "../../vulkan/core/model";
import { DeviceQueues } from "../../vulkan/device/queues";
import { GIVEN_LAYOUT } from "../../vulkan/pipelines/layout";
import { GIVEN_HANDLES } from "./declarations";

export class Given {
  /** The first call that used the device. */
  firstUse?: CallSite;

  constructor(model: Model) {
    const { objects } = model;
    const given = (name: keyof typeof GIVEN_HANDLES) => ({ handle: GIVEN_HANDLES[name] });
    model.of(DeviceQueues).createFor(objects.add("VkDevice", {}, given("device")));
    objects.add("VkPipelineLayout", { ...GIVEN_LAYOUT }, given("pipelineLayout"));
    objects.add("VkImageView", { isColor: true }, given("colorView"));
    objects.add("VkImageView", { isColor: false }, given("depthView"));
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
