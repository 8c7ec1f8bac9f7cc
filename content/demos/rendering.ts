import { after, all, before, drop, type Edit, instead, pass, repeat, set, swap } from "./edits";
import { alongWith, type Recipe, type RecipeBook, type Recipes, sharing } from "./recipe";
import {
  beginCondition,
  CONDITION,
  CONTINUE,
  endCondition,
  RENDER_PASS,
  SECONDARY,
  SECONDARY_CONTENTS,
} from "./setups";

/** The rendering only clears, so that no pipeline has to match its attachments. */
const noDraw = swap("vkCmdBindPipeline(…vkCmdEndRendering", "vkCmdEndRendering");
const layout = (variable: string, name: string) => set(`${variable}.imageLayout`, `VK_IMAGE_LAYOUT_${name}`);
const NULL = "nullptr";
const KEEP_ONLY = {
  color: all(set("rendering.pDepthAttachment", NULL), set("rendering.pStencilAttachment", NULL)),
  depth: all(set("rendering.colorAttachmentCount", 0), set("rendering.pStencilAttachment", NULL)),
  stencil: all(set("rendering.colorAttachmentCount", 0), set("rendering.pDepthAttachment", NULL)),
};
const only = (aspect: keyof typeof KEEP_ONLY, edit: Edit, ...rules: string[]): Recipe => ({
  given: KEEP_ONLY[aspect],
  edit,
  with: rules,
});

const area = (variable: string, values: string) => set(`${variable}.renderArea`, values);
const areaRules = (variable: string, suffixes: string[]): Recipes =>
  Object.fromEntries(
    [
      "{{0, 0}, {0, 512}}",
      "{{0, 0}, {512, 0}}",
      "{{-8, 0}, {256, 256}}",
      "{{0, -8}, {256, 256}}",
      "{{8, 0}, extent}",
      "{{0, 8}, extent}",
    ].map((values, index) => [suffixes[index], area(variable, values)]),
  );

const colorAttachments = (count: number, element: string) =>
  all(
    before("VkRenderingInfo", `std::vector<VkRenderingAttachmentInfo> colors(${count}, ${element});`),
    set("rendering.colorAttachmentCount", count),
    set("rendering.pColorAttachments", "colors.data()"),
  );

const resolve = set("color.resolveMode", "VK_RESOLVE_MODE_AVERAGE_BIT");
/** With one sample there is nothing to resolve, so each of these breaks that rule too. */
const resolveIn = (name: string) =>
  alongWith(
    all(
      set("color.resolveImageLayout", `VK_IMAGE_LAYOUT_${name}`),
      set("color.resolveImageView", "colorView"),
      resolve,
    ),
    "imageView-06861",
  );

const beginsRendering = after(
  "vkBeginCommandBuffer(part",
  "VkRenderingInfo rendering = {",
  "    .sType = VK_STRUCTURE_TYPE_RENDERING_INFO,",
  "    .renderArea = {{0, 0}, extent},",
  "    .layerCount = 1,",
  "};",
  "vkCmdBeginRendering(part, &rendering);",
);
/** A secondary that holds a whole rendering of its own. */
const ownRendering = all(
  swap("vkCmdBindPipeline(part…pgEndFrame(commandBuffer);", "vkCmdEndRendering(part);\nvkEndCommandBuffer(part);"),
  beginsRendering,
  set("begin.flags", 0),
);

const [BEGIN_CONDITION, END_CONDITION] = [beginCondition("commandBuffer"), endCondition("commandBuffer")];
const conditionalPass: Pick<Recipe, "on" | "given"> = {
  on: RENDER_PASS,
  given: all(
    before("VkCommandBufferBeginInfo", ...CONDITION),
    before("vkCmdBeginRenderPass(", BEGIN_CONDITION),
    after("vkCmdEndRenderPass(", END_CONDITION),
  ),
};

export const RENDERING_COMMANDS: RecipeBook = {
  vkCmdBeginRendering: {
    ...sharing(
      { on: SECONDARY, given: ownRendering },
      {
        "commandBuffer-06068": set("rendering.flags", SECONDARY_CONTENTS),
        "commandBuffer-10914": alongWith(set("begin.flags", CONTINUE), "renderpass"),
      },
    ),
    ...sharing(
      { given: noDraw },
      {
        "pRenderingInfo-09592": layout("color", "GENERAL"),
        "pRenderingInfo-09588": only("depth", layout("depth", "GENERAL")),
        "pRenderingInfo-09590": only("stencil", layout("depth", "GENERAL")),
      },
    ),
  },
  VkRenderingInfo: sharing(
    { given: noDraw },
    {
      "viewMask-06069": set("rendering.layerCount", 0),
      "layerCount-07817": only(
        "color",
        all(set("rendering.colorAttachmentCount", 0), set("rendering.layerCount", 100000)),
      ),
      "viewMask-10859": only("color", set("rendering.layerCount", 2)),
      "viewMask-10860": only("depth", set("rendering.layerCount", 2)),
      "viewMask-10861": only("stencil", set("rendering.layerCount", 2)),
      "multiview-06127": set("rendering.viewMask", 1),
      "flags-10012": alongWith(set("rendering.flags", "0x10"), "flags-parameter"),
      ...areaRules("rendering", [
        "None-08994",
        "None-08995",
        "pNext-06077",
        "pNext-06078",
        "pNext-06079",
        "pNext-06080",
      ]),
      "pNext-07815": only(
        "color",
        all(set("rendering.colorAttachmentCount", 0), area("rendering", "{{0, 0}, {5000, 512}}")),
      ),
      "pNext-07816": only(
        "color",
        all(set("rendering.colorAttachmentCount", 0), area("rendering", "{{0, 0}, {512, 5000}}")),
      ),
      "colorAttachmentCount-06106": colorAttachments(5, "{color.sType}"),
      "None-09044": colorAttachments(2, "color"),
      "colorAttachmentCount-06087": only("color", set("color.imageView", "depthView")),
      "colorAttachmentCount-06090": layout("color", "DEPTH_STENCIL_ATTACHMENT_OPTIMAL"),
      "colorAttachmentCount-06096": layout("color", "DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL"),
      "colorAttachmentCount-06100": layout("color", "DEPTH_ATTACHMENT_OPTIMAL"),
      "pDepthAttachment-06085": alongWith(
        all(
          before("VkRenderingInfo", "VkRenderingAttachmentInfo stencil = depth;", "stencil.imageView = colorView;"),
          set("rendering.colorAttachmentCount", 0),
          set("rendering.pStencilAttachment", "&stencil"),
        ),
        "pStencilAttachment-06548",
        "pStencilAttachment-06089",
      ),
      "pDepthAttachment-06547": only("depth", set("depth.imageView", "colorView"), "pDepthAttachment-06088"),
      "pDepthAttachment-06088": only("depth", set("depth.imageView", "colorView"), "pDepthAttachment-06547"),
      "pDepthAttachment-06092": only("depth", layout("depth", "COLOR_ATTACHMENT_OPTIMAL")),
      "pDepthAttachment-07732": only("depth", layout("depth", "STENCIL_ATTACHMENT_OPTIMAL")),
      "pStencilAttachment-06548": only("stencil", set("depth.imageView", "colorView"), "pStencilAttachment-06089"),
      "pStencilAttachment-06089": only("stencil", set("depth.imageView", "colorView"), "pStencilAttachment-06548"),
      "pStencilAttachment-06094": only("stencil", layout("depth", "COLOR_ATTACHMENT_OPTIMAL")),
      "pStencilAttachment-07734": only("stencil", layout("depth", "DEPTH_ATTACHMENT_OPTIMAL")),
    },
  ),
  VkRenderingAttachmentInfo: {
    "imageView-06135": layout("color", "UNDEFINED"),
    "imageView-06145": alongWith(layout("color", "PRESENT_SRC_KHR"), "imageLayout-parameter"),
    "imageView-06136": resolveIn("UNDEFINED"),
    "imageView-06137": resolveIn("DEPTH_READ_ONLY_OPTIMAL"),
    "imageView-06142": resolveIn("READ_ONLY_OPTIMAL"),
    "imageView-06146": alongWith(resolveIn("PRESENT_SRC_KHR"), "imageView-06861", "resolveImageLayout-parameter"),
    "imageView-06861": resolveIn("COLOR_ATTACHMENT_OPTIMAL").edit,
    "imageView-06862": alongWith(resolve, "imageView-06861"),
  },
  VkClearDepthStencilValue: { "depth-00022": swap("{1.0f, 0}", "{100.0f, 0}") },
  vkCmdEndRendering: {
    "None-06161": { on: RENDER_PASS, edit: swap("vkCmdEndRenderPass", "vkCmdEndRendering") },
    "commandBuffer-06162": { on: SECONDARY, edit: before("vkEndCommandBuffer(part", "vkCmdEndRendering(part);") },
  },
  vkCmdBeginRenderPass: {
    "contents-09640": alongWith(
      pass("vkCmdBeginRenderPass", { contents: "VkSubpassContents(1000451000)" }),
      "contents-parameter",
    ),
  },
  VkRenderPassBeginInfo: {
    "clearValueCount-00902": set("pass.clearValueCount", 1),
    "clearValueCount-04962": set("pass.pClearValues", NULL),
    ...areaRules("pass", ["None-08996", "None-08997", "pNext-02850", "pNext-02851", "pNext-02852", "pNext-02853"]),
  },
  vkCmdEndRenderPass: {
    "None-06170": { on: "vkCmdEndRendering", edit: swap("vkCmdEndRendering", "vkCmdEndRenderPass") },
  },
  vkCmdBeginConditionalRenderingEXT: { "None-01980": repeat("vkCmdBeginConditionalRenderingEXT(") },
  VkConditionalRenderingBeginInfoEXT: {
    "buffer-01982": swap("USAGE_CONDITIONAL_RENDERING_BIT_EXT", "USAGE_UNIFORM_BUFFER_BIT"),
    "offset-01983": set("condition.offset", 4),
    "offset-01984": { given: swap("uint32_t visible", "uint64_t visible"), edit: set("condition.offset", 2) },
  },
  vkCmdEndConditionalRenderingEXT: {
    "None-01985": drop("vkCmdBeginConditionalRenderingEXT("),
    ...sharing(conditionalPass, {
      "None-01986": all(instead("vkCmdEndConditionalRenderingEXT("), before("vkCmdEndRenderPass(", END_CONDITION)),
      "None-01987": all(instead("vkCmdBeginConditionalRenderingEXT("), after("vkCmdBeginRenderPass(", BEGIN_CONDITION)),
    }),
  },
};
