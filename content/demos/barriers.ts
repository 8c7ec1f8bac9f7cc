// Barriers, layouts and hazards.
import { all, before, drop, type Edit, instead, pass, set, swap } from "./edits";
import { alongWith, from, type RecipeBook, type Recipes } from "./recipe";
import { PLAIN } from "./setups";
import { boundLate } from "./transfers";

const layout = (name: string) => `VK_IMAGE_LAYOUT_${name}`;

/** The upload's two barriers, in the second generation. */
const secondGeneration = all(
  swap("VkImageMemoryBarrier barrier", "VkImageMemoryBarrier2 barrier"),
  swap("MEMORY_BARRIER, .srcAccessMask = 0,", "MEMORY_BARRIER_2,\n    .dstStageMask = VK_PIPELINE_STAGE_2_COPY_BIT,"),
  instead(
    "vkCmdPipelineBarrier(",
    "VkDependencyInfo dependency{",
    "    .sType = VK_STRUCTURE_TYPE_DEPENDENCY_INFO,",
    "    .imageMemoryBarrierCount = 1,",
    "    .pImageMemoryBarriers = &barrier,",
    "};",
    "vkCmdPipelineBarrier2(commandBuffer, &dependency);",
  ),
  instead(
    "vkCmdPipelineBarrier(",
    "barrier.srcStageMask = VK_PIPELINE_STAGE_2_COPY_BIT;",
    "barrier.dstStageMask = VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT;",
    "vkCmdPipelineBarrier2(commandBuffer, &dependency);",
  ),
  (text) => text.replaceAll("VK_ACCESS_", "VK_ACCESS_2_"),
);

const thenAlso = (name: string): Edit =>
  swap(`barrier.newLayout = ${layout("SHADER_READ_ONLY_OPTIMAL")};`, `barrier.newLayout = ${layout(name)};`);
const uploadOnly = swap("VkDescriptorSetLayout setLayout…pgEndFrame(commandBuffer);", "");

/** The rules that the image barriers of both generations have, on the upload of a texture. */
const IMAGE_BARRIER: Recipes = {
  "oldLayout-01197": swap(
    `barrier.oldLayout = ${layout("TRANSFER_DST_OPTIMAL")}`,
    `barrier.oldLayout = ${layout("GENERAL")}`,
  ),
  "newLayout-01198": thenAlso("UNDEFINED"),
  "oldLayout-01208": { given: uploadOnly, edit: thenAlso("COLOR_ATTACHMENT_OPTIMAL") },
  "oldLayout-01211": { given: uploadOnly, edit: swap(" | VK_IMAGE_USAGE_SAMPLED_BIT", "") },
  "oldLayout-01212": { given: uploadOnly, edit: thenAlso("TRANSFER_SRC_OPTIMAL") },
  "oldLayout-01213": alongWith(swap("VK_IMAGE_USAGE_TRANSFER_DST_BIT | ", ""), "vkCmdCopyBufferToImage-dstImage-00177"),
  "subresourceRange-01724": swap("COLOR_BIT, 0, 1, 0, 1}", "COLOR_BIT, 0, 2, 0, 1}"),
  "subresourceRange-01486": alongWith(
    swap("COLOR_BIT, 0, 1, 0, 1}", "COLOR_BIT, 1, 1, 0, 1}"),
    "subresourceRange-01724",
  ),
  "image-09241": alongWith(
    swap("{VK_IMAGE_ASPECT_COLOR_BIT, 0", "{VK_IMAGE_ASPECT_DEPTH_BIT, 0"),
    "subresourceRange-09601",
  ),
  "image-01932": alongWith(boundLate("image", 2, "SAMPLED"), "vkCmdCopyBufferToImage-dstImage-07966"),
};

/** The same program, cut down to its first barrier, for a depth image. */
const depthImage = (format: string, aspects: string) =>
  all(
    swap("uint32_t texels…VkImage image", "VkImage image"),
    instead(
      "VkImage image",
      `VkImage image = pgCreateImage(VK_FORMAT_${format}, 512, 512,`,
      "    VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT);",
    ),
    swap("VkBufferImageCopy region…pgEndFrame(commandBuffer);", "pgEndCommands(commandBuffer);"),
    set("barrier.newLayout", layout("DEPTH_STENCIL_ATTACHMENT_OPTIMAL")),
    swap("TRANSFER_WRITE_BIT", "DEPTH_STENCIL_ATTACHMENT_WRITE_BIT"),
    (text) => text.replace(/(STAGE_(?:2_)?)(TRANSFER|COPY)_BIT/, "$1EARLY_FRAGMENT_TESTS_BIT"),
    swap("VK_IMAGE_ASPECT_COLOR_BIT", aspects),
  );
const DEPTH = "VK_IMAGE_ASPECT_DEPTH_BIT";
const asColor = { given: depthImage("D32_SFLOAT", DEPTH), edit: swap(DEPTH, "VK_IMAGE_ASPECT_COLOR_BIT") };

const DEPTH_BARRIER: Recipes = {
  "image-10749": alongWith(asColor, "subresourceRange-09601"),
  "subresourceRange-09601": alongWith(asColor, "image-10749"),
  "image-03320": {
    given: depthImage("D32_SFLOAT_S8_UINT", `${DEPTH} | VK_IMAGE_ASPECT_STENCIL_BIT`),
    edit: swap(" | VK_IMAGE_ASPECT_STENCIL_BIT", ""),
  },
  "oldLayout-01209": {
    ...asColor,
    edit: swap("VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT", "VK_IMAGE_USAGE_SAMPLED_BIT"),
  },
};

const UPLOAD = "vkCmdCopyBufferToImage";
const FILL = "vkCmdFillBuffer(commandBuffer, first, 0, VK_WHOLE_SIZE, 7);";
const COPY = "vkCmdCopyBuffer(commandBuffer, first, second, 1, &region);";
const noBarrier = drop("vkCmdPipelineBarrier(");
const inPass = before(
  "vkCmdDrawIndexed(",
  "VkMemoryBarrier barrier{VK_STRUCTURE_TYPE_MEMORY_BARRIER};",
  "vkCmdPipelineBarrier(commandBuffer, VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT,",
  "    VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT, VK_DEPENDENCY_BY_REGION_BIT,",
  "    1, &barrier, 0, nullptr, 0, nullptr);",
);

export const BARRIERS: RecipeBook = {
  VkImageMemoryBarrier: from(UPLOAD, { ...IMAGE_BARRIER, ...DEPTH_BARRIER }),
  VkImageMemoryBarrier2: from(
    UPLOAD,
    {
      ...IMAGE_BARRIER,
      ...DEPTH_BARRIER,
      "dstAccessMask-03915": set("barrier.dstStageMask", "VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT"),
      "srcAccessMask-03915": swap(
        "srcStageMask = VK_PIPELINE_STAGE_2_COPY_BIT",
        "srcStageMask = VK_PIPELINE_STAGE_2_NONE",
      ),
      "dstAccessMask-07454": drop("barrier.dstStageMask ="),
    },
    secondGeneration,
  ),
  VkBufferMemoryBarrier: from("VkBufferMemoryBarrier", {
    "size-01188": set("barrier.size", 0),
    "size-01189": set("barrier.size", "2 * sizeof vertices"),
  }),
  vkCmdPipelineBarrier: {
    ...from("vkCmdPipelineBarrier", {
      "srcAccessMask-02815": pass("vkCmdPipelineBarrier", { srcStageMask: "VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT" }),
      "dstAccessMask-02816": pass("vkCmdPipelineBarrier", { dstStageMask: "VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT" }),
    }),
    ...from("VkBufferMemoryBarrier", {
      "pBufferMemoryBarriers-02817": set("barrier.srcAccessMask", "VK_ACCESS_SHADER_WRITE_BIT"),
      "pBufferMemoryBarriers-02818": swap("VERTEX_INPUT_BIT", "VERTEX_SHADER_BIT"),
    }),
    ...from(UPLOAD, {
      "pImageMemoryBarriers-02819": set("barrier.srcAccessMask", "VK_ACCESS_TRANSFER_WRITE_BIT"),
      "pImageMemoryBarriers-02820": swap("VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT", "VK_PIPELINE_STAGE_TRANSFER_BIT"),
    }),
    "None-09553": { on: PLAIN, edit: inPass },
    "None-07889": { on: "vkCmdBeginRenderPass", edit: inPass },
  },
  vkCmdDraw: from(UPLOAD, { "None-09600": thenAlso("GENERAL") }),
  "SYNC-HAZARD": {
    ...from("vkCmdPipelineBarrier", {
      "READ-AFTER-WRITE": noBarrier,
      "WRITE-AFTER-READ": {
        given: all(
          swap(FILL, `VkBufferCopy region{.size = sizeof numbers};\n${COPY}`),
          swap(`nullptr); VkBufferCopy region…${COPY}`, `nullptr);\n\n${FILL}`),
          instead("VkMemoryBarrier barrier"),
          pass("vkCmdPipelineBarrier", { memoryBarrierCount: 0, pMemoryBarriers: "nullptr" }),
        ),
        edit: noBarrier,
      },
      "WRITE-AFTER-WRITE": {
        given: all(
          swap(FILL, FILL.replace("first", "second")),
          set("barrier.dstAccessMask", "VK_ACCESS_TRANSFER_WRITE_BIT"),
        ),
        edit: noBarrier,
      },
    }),
    ...from("vkCmdNextSubpass", {
      "WRITE-RACING-WRITE": alongWith(swap("1, &dependency}", "0, nullptr}"), "SYNC-HAZARD-READ-AFTER-WRITE"),
    }),
  },
};
