import { expect, test } from "vitest";
import { ashSignatures } from "@/components/reference/ash";
import { COMMAND_TOPICS } from "@/content/load/topics";

const spell = ({ method, parameters, returns }) =>
  `${method}(${parameters.join(", ")})${returns ? ` -> ${returns}` : ""}`;
const BUFFER = "&self, command_buffer: vk::CommandBuffer";
const ALLOCATOR = "allocation_callbacks: Option<&vk::AllocationCallbacks<'_>>";

test.each([
  ["vkCmdSetCullMode", `cmd_set_cull_mode(${BUFFER}, cull_mode: vk::CullModeFlags)`],
  ["vkCmdSetDepthTestEnable", `cmd_set_depth_test_enable(${BUFFER}, depth_test_enable: bool)`],
  ["vkCmdSetViewport", `cmd_set_viewport(${BUFFER}, first_viewport: u32, viewports: &[vk::Viewport])`],
  ["vkCmdSetBlendConstants", `cmd_set_blend_constants(${BUFFER}, blend_constants: &[f32; 4])`],
  [
    "vkCmdSetSampleMaskEXT",
    `cmd_set_sample_mask(${BUFFER}, samples: vk::SampleCountFlags, sample_mask: &[vk::SampleMask])`,
  ],
  [
    "vkCmdSetColorBlendEnableEXT",
    `cmd_set_color_blend_enable(${BUFFER}, first_attachment: u32, color_blend_enables: &[vk::Bool32])`,
  ],
  ["vkDestroyCommandPool", `destroy_command_pool(&self, pool: vk::CommandPool, ${ALLOCATOR})`],
  ["vkGetDeviceQueue", "get_device_queue(&self, queue_family_index: u32, queue_index: u32) -> vk::Queue"],
  [
    "vkQueuePresentKHR",
    "queue_present(&self, queue: vk::Queue, present_info: &vk::PresentInfoKHR<'_>) -> VkResult<bool>",
  ],
  ["vkEnumeratePhysicalDevices", "enumerate_physical_devices(&self) -> VkResult<Vec<vk::PhysicalDevice>>"],
  [
    "vkGetPhysicalDeviceFeatures2",
    "get_physical_device_features2(&self, physical_device: vk::PhysicalDevice, features: &mut vk::PhysicalDeviceFeatures2<'_>)",
  ],
  ["vkDeviceWaitIdle", "device_wait_idle(&self) -> VkResult<()>"],
  [
    "vkAllocateCommandBuffers",
    "allocate_command_buffers(&self, allocate_info: &vk::CommandBufferAllocateInfo<'_>) -> VkResult<Vec<vk::CommandBuffer>>",
  ],
])("%s is spelled as ash spells it", (command, signature) => {
  expect(spell(ashSignatures(command)[0])).toBe(signature);
});

test("an alias is a method of each extension that provides it", () => {
  expect(ashSignatures("vkCmdSetFrontFace").map(({ method, receivers }) => [method, receivers])).toEqual([
    ["cmd_set_front_face", ["ash::Device"]],
    ["cmd_set_front_face", ["ash::ext::extended_dynamic_state::Device", "ash::ext::shader_object::Device"]],
  ]);
  expect(ashSignatures("vkCmdBeginRendering")[1].parameters).toContain("rendering_info: &vk::RenderingInfoKHR<'_>");
});

test("only conditional rendering has no wrapper, and keeps its suffix", () => {
  const raw = COMMAND_TOPICS.flatMap(ashSignatures).filter((signature) => signature.raw);
  expect(raw.map(({ method }) => method)).toEqual([
    "cmd_begin_conditional_rendering_ext",
    "cmd_end_conditional_rendering_ext",
  ]);
});
