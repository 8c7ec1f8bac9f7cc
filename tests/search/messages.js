// In the validation layer's two formats. The wording of the rule is made up.

export const oldMessage = (id) =>
  `${id}(ERROR / SPEC): msgNum: 1234567890 - Validation Error: [ ${id} ] Object 0: handle = 0x55d0c0ffee10, type = VK_OBJECT_TYPE_COMMAND_BUFFER; | MessageID = 0x499602d2 | vkCmdDrawIndexed: something is not set. The Vulkan spec states: It has to be (https://www.khronos.org/registry/vulkan/specs/1.3-extensions/html/vkspec.html#${id})
    Objects: 1
        [0] 0x55d0c0ffee10, type: 6, name: NULL`;

export const newMessage = (id) =>
  `Validation Error: [ ${id} ] | MessageID = 0x499602d2
vkCmdDrawIndexed(): VK_DYNAMIC_STATE_CULL_MODE is dynamic, and nothing set it.
The Vulkan spec states: It has to be (https://docs.vulkan.org/spec/latest/chapters/drawing.html#${id})
Objects: 2
    [0] VkCommandBuffer 0x55d0c0ffee10
    [1] VkPipeline 0x120000000012`;
