import { area } from "./rendering.wording";
import { twinRules } from "./twins";

const usage = (layouts: string, bit: string) =>
  `An attachment that the render pass ever has in ${layouts} needs an image view with ${bit} usage.`;

export const BEGIN_RULES = twinRules("vkCmdBeginRenderPass", {
  "initialLayout-00895 initialLayout-03094": usage("the color attachment layout", "color attachment"),
  "initialLayout-01758 initialLayout-03096": usage("a layout for depth and stencil", "depth/stencil attachment"),
  "initialLayout-02842 initialLayout-02844": usage(
    "a layout for depth alone or for stencil alone",
    "depth/stencil attachment",
  ),
  "stencilInitialLayout-02843 stencilInitialLayout-02845": usage(
    "a stencil layout of its own",
    "depth/stencil attachment",
  ),
  "initialLayout-00897 initialLayout-03097": usage("the shader read-only layout", "sampled or input attachment"),
  "initialLayout-00898 initialLayout-03098": usage("the transfer source layout", "transfer source"),
  "initialLayout-00899 initialLayout-03099": usage("the transfer destination layout", "transfer destination"),
  "framebuffer-02532 framebuffer-02533":
    "Two attachments that share memory both need `VK_ATTACHMENT_DESCRIPTION_MAY_ALIAS_BIT`, if either is written.",
  "framebuffer-09045 framebuffer-09046":
    "Of attachments that are the same texels, a subpass can draw or resolve into only one.",
});

export const NEXT_RULES = twinRules("vkCmdNextSubpass", {
  "None-00909 None-03102": "The render pass has to have a further subpass.",
});

export const END_RULES = twinRules("vkCmdEndRenderPass", {
  "None-00910 None-03103": "End a render pass instance only in its last subpass.",
  "None-06170 None-06171": "This cannot end what `vkCmdBeginRendering` began.",
});

const INITIAL_LAYOUT =
  "Unless it is undefined, each attachment's `initialLayout` has to be the layout that its image is in.";
const MIXED_CONTENTS =
  "`VK_SUBPASS_CONTENTS_INLINE_AND_SECONDARY_COMMAND_BUFFERS_KHR` needs the `maintenance7` or the `nestedCommandBuffer` feature. This device has neither.";

export const INSTANCE_RULES = {
  vkCmdBeginRenderPass: { "contents-09640": MIXED_CONTENTS, "initialLayout-00900": INITIAL_LAYOUT },
  vkCmdBeginRenderPass2: { "initialLayout-03100": INITIAL_LAYOUT },
  VkSubpassBeginInfo: { "contents-09382": MIXED_CONTENTS },
  VkRenderPassBeginInfo: {
    "clearValueCount-00902":
      "Clear values go by attachment number, so `clearValueCount` has to reach the last attachment that the render pass clears: here 2.",
    "clearValueCount-04962": "`pClearValues` has to lead to `clearValueCount` values.",
    "renderPass-00904": "`renderPass` has to be compatible with the one that the framebuffer was created for.",
    "None-08996": area.empty("width"),
    "None-08997": area.empty("height"),
    "pNext-02850": area.negative("x"),
    "pNext-02851": area.negative("y"),
    "pNext-02852": area.beyond("right", "the framebuffer"),
    "pNext-02853": area.beyond("bottom", "the framebuffer"),
  },
} as const;
