import { needsFeature } from "../core/phrases";
import { RANGE_WORDING } from "../images/ranges";

/** For each access, the number of the second generation's rule that ties it to its stages. */
export const ACCESS_RULE_NUMBERS = {
  INDIRECT_COMMAND_READ: "03900",
  INDEX_READ: "03901",
  VERTEX_ATTRIBUTE_READ: "03902",
  INPUT_ATTACHMENT_READ: "03903",
  UNIFORM_READ: "03904",
  SHADER_SAMPLED_READ: "03905",
  SHADER_STORAGE_READ: "03906",
  SHADER_STORAGE_WRITE: "03907",
  SHADER_READ: "07454",
  SHADER_WRITE: "03909",
  COLOR_ATTACHMENT_READ: "03910",
  COLOR_ATTACHMENT_WRITE: "03911",
  DEPTH_STENCIL_ATTACHMENT_READ: "03912",
  DEPTH_STENCIL_ATTACHMENT_WRITE: "03913",
  TRANSFER_READ: "03914",
  TRANSFER_WRITE: "03915",
  HOST_READ: "03916",
  HOST_WRITE: "03917",
  CONDITIONAL_RENDERING_READ: "03918",
  VIDEO_DECODE_READ: "04858",
  VIDEO_DECODE_WRITE: "04859",
} as const;

/** For each layout, its rule and the usages of which the image needs one. */
export const LAYOUT_USAGES = {
  COLOR_ATTACHMENT: ["oldLayout-01208", "COLOR_ATTACHMENT"],
  DEPTH_STENCIL_ATTACHMENT: ["oldLayout-01209", "DEPTH_STENCIL_ATTACHMENT"],
  DEPTH_STENCIL_READ_ONLY: ["oldLayout-01210", "DEPTH_STENCIL_ATTACHMENT"],
  SHADER_READ_ONLY: ["oldLayout-01211", "SAMPLED", "INPUT_ATTACHMENT"],
  TRANSFER_SRC: ["oldLayout-01212", "TRANSFER_SRC"],
  TRANSFER_DST: ["oldLayout-01213", "TRANSFER_DST"],
  DEPTH_READ_ONLY_STENCIL_ATTACHMENT: ["oldLayout-01658", "DEPTH_STENCIL_ATTACHMENT"],
  DEPTH_ATTACHMENT_STENCIL_READ_ONLY: ["oldLayout-01659", "DEPTH_STENCIL_ATTACHMENT"],
  DEPTH_READ_ONLY: ["srcQueueFamilyIndex-04065", "DEPTH_STENCIL_ATTACHMENT", "SAMPLED", "INPUT_ATTACHMENT"],
  DEPTH_ATTACHMENT: ["srcQueueFamilyIndex-04066", "DEPTH_STENCIL_ATTACHMENT"],
  STENCIL_READ_ONLY: ["srcQueueFamilyIndex-04067", "DEPTH_STENCIL_ATTACHMENT", "SAMPLED", "INPUT_ATTACHMENT"],
  STENCIL_ATTACHMENT: ["srcQueueFamilyIndex-04068", "DEPTH_STENCIL_ATTACHMENT"],
  ATTACHMENT: ["srcQueueFamilyIndex-03938", "COLOR_ATTACHMENT", "DEPTH_STENCIL_ATTACHMENT"],
  READ_ONLY: ["srcQueueFamilyIndex-03939", "SAMPLED", "DEPTH_STENCIL_ATTACHMENT", "INPUT_ATTACHMENT"],
} as const;

const table = <Key extends string>(entries: (readonly [Key, string])[]) =>
  Object.fromEntries(entries) as Record<Key, string>;

const GEOMETRY = needsFeature("A mask can have the geometry shader's stage", "geometryShader");
const TESSELLATION = needsFeature("A mask can have a tessellation stage", "tessellationShader");
const CONDITION = needsFeature("A mask can have the stage of conditional rendering", "conditionalRendering");

export const stageWording = <Member extends string>(member: Member) =>
  table<`${Member}-${"04090" | "04091" | "04092" | "03937"}`>([
    [`${member}-04090`, GEOMETRY],
    [`${member}-04091`, TESSELLATION],
    [`${member}-04092`, CONDITION],
    [`${member}-03937`, needsFeature("A stage mask can be 0", "synchronization2")],
  ]);

export const stageWording2 = <Member extends string>(member: Member) =>
  table<`${Member}-${"03929" | "03930" | "03931"}`>([
    [`${member}-03929`, GEOMETRY],
    [`${member}-03930`, TESSELLATION],
    [`${member}-03931`, CONDITION],
  ]);

const MASKS_2 = {
  ...stageWording2("srcStageMask"),
  ...stageWording2("dstStageMask"),
  ...table(
    (["src", "dst"] as const).flatMap((side) =>
      Object.entries(ACCESS_RULE_NUMBERS).map(
        ([access, number]) =>
          [
            `${side}AccessMask-${number}`,
            `With \`VK_ACCESS_2_${access}_BIT${access.startsWith("VIDEO") ? "_KHR" : access.startsWith("CONDITIONAL") ? "_EXT" : ""}\` in \`${side}AccessMask\`, \`${side}StageMask\` needs a stage that makes such accesses.`,
          ] as const,
      ),
    ),
  ),
};

const family = (side: string) =>
  `Where the two queue families of an exclusive resource differ, the ${side} has to be one of the device's.`;
const HOST_TRANSFER = "A barrier with the host's stage cannot transfer ownership between queue families.";

const BUFFER = {
  "offset-01187": "`offset` has to lie inside the buffer.",
  "size-01188": "`size` cannot be 0.",
  "size-01189": "The range has to end inside the buffer.",
  "buffer-01931": "The buffer has to be bound to memory.",
  "buffer-09095": family("source"),
  "buffer-09096": family("destination"),
};

const IMAGE = {
  "oldLayout-01197": "`oldLayout` has to be the layout that the subresources are in, or `VK_IMAGE_LAYOUT_UNDEFINED`.",
  "newLayout-01198": "`newLayout` cannot be `VK_IMAGE_LAYOUT_UNDEFINED` or `VK_IMAGE_LAYOUT_PREINITIALIZED`.",
  "image-01932": "The image has to be bound to memory.",
  "image-09117": family("source"),
  "image-09118": family("destination"),
  "subresourceRange-01486": RANGE_WORDING.baseLevel,
  "subresourceRange-01724": RANGE_WORDING.levels,
  "subresourceRange-01488": RANGE_WORDING.baseLayer,
  "subresourceRange-01725": RANGE_WORDING.layers,
  "subresourceRange-09601": "The image's format has to have the range's aspects.",
  "image-09241": "For a color image the aspect is color, and nothing else.",
  "image-10749": "For an image with only depth the aspect is depth, and nothing else.",
  "image-10750": "For an image with only stencil the aspect is stencil, and nothing else.",
  "image-03320": needsFeature(
    "Depth and stencil of one image can change their layouts apart",
    "separateDepthStencilLayouts",
  ),
  "image-03319": "For an image with depth and stencil the range needs at least one of the two.",
  "aspectMask-08702": "The depth aspect cannot have a layout that is only for stencil.",
  "aspectMask-08703": "The stencil aspect cannot have a layout that is only for depth.",
  "dynamicRenderingLocalRead-09551": needsFeature(
    "`oldLayout` can be the one for local reads",
    "dynamicRenderingLocalRead",
  ),
  "dynamicRenderingLocalRead-09552": needsFeature(
    "`newLayout` can be the one for local reads",
    "dynamicRenderingLocalRead",
  ),
  "synchronization2-07793": needsFeature(
    "`oldLayout` can be one of the two layouts for any aspect",
    "synchronization2",
  ),
  "synchronization2-07794": needsFeature(
    "`newLayout` can be one of the two layouts for any aspect",
    "synchronization2",
  ),
  ...table(
    Object.entries(LAYOUT_USAGES).map(([layout, [suffix, ...usages]]) => [
      suffix,
      `To enter or leave \`VK_IMAGE_LAYOUT_${layout}_OPTIMAL\`, the image needs the usage ${usages.map((usage) => `\`VK_IMAGE_USAGE_${usage}_BIT\``).join(" or ")}.`,
    ]),
  ),
};

const IN_PASS = "Inside a render pass instance,";
const FIXED_IN_PASS = {
  "image-09373": `${IN_PASS} an image barrier cannot be for what a color attachment is resolved into.`,
  "image-09374": `${IN_PASS} an image barrier can be for a resolve attachment only with one of Android's external formats.`,
  "oldLayout-01181": `${IN_PASS} a barrier cannot change a layout.`,
  "srcQueueFamilyIndex-01182": `${IN_PASS} a barrier cannot transfer ownership.`,
};

const PASS = {
  ...FIXED_IN_PASS,
  "None-07889": `${IN_PASS} a barrier needs a dependency of the subpass on itself that has all of its stages and accesses.`,
  "bufferMemoryBarrierCount-01178": `${IN_PASS} there can be no buffer barrier.`,
  "image-04073": `${IN_PASS} an image barrier has to be for an input attachment of the subpass that is also drawn into.`,
  "None-07890": `${IN_PASS} only framebuffer-space stages can wait for framebuffer-space stages.`,
  "dependencyFlags-07891": `${IN_PASS} a barrier after a framebuffer-space stage needs \`VK_DEPENDENCY_BY_REGION_BIT\`.`,
  "None-07892": `${IN_PASS} a barrier can name only graphics stages.`,
  "None-09553": needsFeature("A barrier can stand inside dynamic rendering", "dynamicRenderingLocalRead"),
  "None-09554": needsFeature(
    "Inside dynamic rendering, a barrier can be for a buffer or an image",
    "dynamicRenderingLocalRead",
  ),
  "None-09586": needsFeature(
    "Inside dynamic rendering, a barrier can name more than the accesses of attachments",
    "dynamicRenderingLocalRead",
  ),
  "srcStageMask-09556": "Inside dynamic rendering, a barrier can name only framebuffer-space stages.",
  "dependencyFlags-01186": "Outside a render pass instance, `VK_DEPENDENCY_VIEW_LOCAL_BIT` cannot be used.",
};

const madeBy = (side: string, kind: string) =>
  `Each access in the \`${side}AccessMask\` of ${kind} barrier has to be one that a stage in \`${side}StageMask\` makes.`;

const FIRST_GENERATION = {
  ...stageWording("srcStageMask"),
  ...stageWording("dstStageMask"),
  "srcAccessMask-02815": madeBy("src", "a memory"),
  "dstAccessMask-02816": madeBy("dst", "a memory"),
  "pBufferMemoryBarriers-02817": madeBy("src", "a buffer"),
  "pBufferMemoryBarriers-02818": madeBy("dst", "a buffer"),
  "pImageMemoryBarriers-02819": madeBy("src", "an image"),
  "pImageMemoryBarriers-02820": madeBy("dst", "an image"),
};

export const needsSynchronization2 = needsFeature("This command can be used", "synchronization2");

export const BARRIER_RULES = {
  vkCmdPipelineBarrier: {
    ...FIRST_GENERATION,
    ...PASS,
    "oldLayout-10758": `${IN_PASS} \`oldLayout\` has to be the layout that the subpass has the attachment in.`,
    "srcStageMask-09633": HOST_TRANSFER,
    "srcStageMask-09634": HOST_TRANSFER,
  },
  vkCmdPipelineBarrier2: { ...PASS, "synchronization2-03848": needsSynchronization2 },
  vkCmdWaitEvents: { ...FIRST_GENERATION, ...FIXED_IN_PASS },
  vkCmdWaitEvents2: FIXED_IN_PASS,
  VkMemoryBarrier2: MASKS_2,
  VkBufferMemoryBarrier: BUFFER,
  VkBufferMemoryBarrier2: { ...BUFFER, ...MASKS_2, "srcStageMask-03851": HOST_TRANSFER },
  VkImageMemoryBarrier: IMAGE,
  VkImageMemoryBarrier2: { ...IMAGE, ...MASKS_2, "srcStageMask-03854": HOST_TRANSFER },
} as const;
