export const CONDITIONAL_RULES = {
  vkCmdBeginConditionalRenderingEXT: { "None-01980": "Conditions do not nest: end one before you begin the next." },
  VkConditionalRenderingBeginInfoEXT: {
    "buffer-01981": "The buffer has to be bound to memory.",
    "buffer-01982": "The buffer has to be one that was created with `VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT`.",
    "offset-01983": "All four bytes of the predicate at `offset` have to lie inside the buffer.",
    "offset-01984": "Align `offset` to 4 bytes.",
  },
  vkCmdEndConditionalRenderingEXT: {
    "None-01985": "There has to be active conditional rendering to end.",
    "None-01986": "Conditional rendering that began outside a render pass instance has to end outside one.",
    "None-01987": "Conditional rendering that began inside a subpass has to end in that same subpass.",
  },
} as const;
