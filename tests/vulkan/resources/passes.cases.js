const COLOR = "LAYOUT(COLOR_ATTACHMENT_OPTIMAL)";
const BOTH = "USAGE(COLOR_ATTACHMENT) | USAGE(INPUT_ATTACHMENT)";
const PIXELS = "STAGE(COLOR_ATTACHMENT_OUTPUT)";
const INPUT = "s[0].inputAttachmentCount = 1; s[0].pInputAttachments";

/** Two subpasses, each of which draws into an attachment of its own. `change` comes before anything is created. */
const pass = (change = "") => `
  auto one = INFO(VkAttachmentDescription2, ATTACHMENT_DESCRIPTION_2, 0, RGBA, VK_SAMPLE_COUNT_1_BIT, VK_ATTACHMENT_LOAD_OP_DONT_CARE, VK_ATTACHMENT_STORE_OP_STORE, VK_ATTACHMENT_LOAD_OP_DONT_CARE, VK_ATTACHMENT_STORE_OP_STORE, NONE, GENERAL);
  VkAttachmentDescription2 a[] = {one, one};
  VkAttachmentReference2 r[2];
  VkSubpassDescription2 s[2];
  for (uint32_t i = 0; i < 2; i++) {
    r[i] = INFO(VkAttachmentReference2, ATTACHMENT_REFERENCE_2, i, GENERAL, 1);
    s[i] = INFO(VkSubpassDescription2, SUBPASS_DESCRIPTION_2, 0, VK_PIPELINE_BIND_POINT_GRAPHICS, 0, 0, nullptr, 1, &r[i]);
  }
  auto d = INFO(VkSubpassDependency2, SUBPASS_DEPENDENCY_2, 0, 1, ${PIXELS}, ${PIXELS}, ACCESS(COLOR_ATTACHMENT_WRITE), ACCESS(COLOR_ATTACHMENT_WRITE), VK_DEPENDENCY_BY_REGION_BIT);
  auto info = INFO(VkRenderPassCreateInfo2, RENDER_PASS_CREATE_INFO_2, 0, 2, a, 2, s, 1, &d);
  VkImage images[] = {image(imageInfo(RGBA, ${BOTH})), image(imageInfo(RGBA, ${BOTH}))};
  VkImageView views[] = {view(images[0]), view(images[1])};
  uint32_t first = 0;
  ${change};
  VkRenderPass pass;
  vkCreateRenderPass2(device, &info, nullptr, &pass);
  auto target = INFO(VkFramebufferCreateInfo, FRAMEBUFFER_CREATE_INFO, 0, pass, 2, views, 4, 4, 1);
  VkFramebuffer framebuffer;
  vkCreateFramebuffer(device, &target, nullptr, &framebuffer);
  auto start = INFO(VkRenderPassBeginInfo, RENDER_PASS_BEGIN_INFO, pass, framebuffer, {{}, {4, 4}});
  vkCmdBeginRenderPass(cmd, &start, VK_SUBPASS_CONTENTS_INLINE);`;

const PRESERVE = "s[1].preserveAttachmentCount = 1; s[1].pPreserveAttachments = &first;";
const SAME = "views[1] = views[0];";
const MAY_ALIAS = "a[0].flags = a[1].flags = VK_ATTACHMENT_DESCRIPTION_MAY_ALIAS_BIT;";
const ONLY_READ =
  "for (int i = 0; i < 2; i++) { s[i].colorAttachmentCount = 0; s[i].inputAttachmentCount = 1; s[i].pInputAttachments = &r[i]; }";
const RESOLVED = `a[0].samples = VK_SAMPLE_COUNT_4_BIT; views[0] = view(image(imageInfo(RGBA, ${BOTH}, 1, 1, VK_SAMPLE_COUNT_4_BIT))); s[0].pResolveAttachments = &r[1];`;
const barrierFor = (index, layout) =>
  `auto b = imageBarrier(images[${index}], ${layout}, ${layout}); b.srcAccessMask = b.dstAccessMask = 0; vkCmdPipelineBarrier(cmd, ${PIXELS}, ${PIXELS}, VK_DEPENDENCY_BY_REGION_BIT, 0, nullptr, 0, nullptr, 1, &b);`;
const STENCIL_LAYOUT = `
  auto stencil = INFO(VkAttachmentDescriptionStencilLayout, ATTACHMENT_DESCRIPTION_STENCIL_LAYOUT, NONE, LAYOUT(STENCIL_ATTACHMENT_OPTIMAL));
  a[1].pNext = &stencil; a[1].format = DS; info.subpassCount = 1; info.dependencyCount = 0;
  views[1] = view(image(imageInfo(DS, USAGE(SAMPLED))), DS, {2, 0, 1, 0, 1})`;
const cache = (change) =>
  `uint32_t data[9] = {32, 1, 0, 1}; auto info = INFO(VkPipelineCacheCreateInfo, PIPELINE_CACHE_CREATE_INFO, 0, 32, data); ${change}; VkPipelineCache cache; vkCreatePipelineCache(device, &info, nullptr, &cache);`;

export const CASES = [
  ["", pass(PRESERVE)],
  ["?10916", pass(`${PRESERVE} info.dependencyCount = 0`)],
  ["?02532", pass(SAME)],
  [
    "?02532",
    pass(
      `images[1] = unbound(imageInfo(RGBA, ${BOTH})); views[0] = view(image(imageInfo(RGBA, ${BOTH}))); vkBindImageMemory(device, images[1], lastMemory, 0); views[1] = view(images[1])`,
    ),
  ],
  ["", pass(`${SAME} ${MAY_ALIAS}`)],
  ["?03049", pass(`${SAME} ${MAY_ALIAS} info.dependencyCount = 0`)],
  ["?03050", pass(`${SAME} ${ONLY_READ}`)],
  ["02843", pass(STENCIL_LAYOUT)],
  ["", `${pass(`d.dstSubpass = 0; ${INPUT} = &r[0]`)} ${barrierFor(0, "GENERAL")}`],
  ["10758", `${pass(`d.dstSubpass = 0; ${INPUT} = &r[0]`)} ${barrierFor(0, COLOR)}`],
  ["09373 09374", `${pass(`d.dstSubpass = 0; ${RESOLVED} ${INPUT} = &r[1]`)} ${barrierFor(1, "GENERAL")}`],
  ["", cache("")],
  ["", cache("data[2] = 0x10de; info.initialDataSize = 36")],
  ["?00768", cache("info.initialDataSize = 36")],
  ["?00769", cache("data[0] = 7")],
];
