const REGION = "VkBufferImageCopy r = {0, 0, 0, FIRST, {}, {4, 4, 1}};";
const upload = (change = "", from = "buffer()", to = "ready()", layout = "GENERAL") =>
  `${REGION} ${change}; vkCmdCopyBufferToImage(cmd, ${from}, ${to}, ${layout}, 1, &r);`;
const download = (change = "", from = "ready()", to = "buffer()", layout = "GENERAL") =>
  `${REGION} ${change}; vkCmdCopyImageToBuffer(cmd, ${from}, ${layout}, ${to}, 1, &r);`;
const between =
  (command, type, region, last = "") =>
  (change = "", from = "ready()", to = "ready()", layouts = ["GENERAL", "GENERAL"]) =>
    `VkImage from = ${from}, to = ${to}; VkFilter filter = VK_FILTER_NEAREST; ${type} r = ${region}; ${change}; ${command}(cmd, from, ${layouts[0]}, to, ${layouts[1]}, 1, &r${last});`;
const copyImage = between("vkCmdCopyImage", "VkImageCopy", "{FIRST, {}, FIRST, {}, {4, 4, 1}}");
const blit = between("vkCmdBlitImage", "VkImageBlit", "{FIRST, {{}, {4, 4, 1}}, FIRST, {{}, {4, 4, 1}}}", ", filter");
const resolve = between("vkCmdResolveImage", "VkImageResolve", "{FIRST, {}, FIRST, {}, {4, 4, 1}}");
const of = (format, rest = "TRANSFER") => `ready(imageInfo(${format}, ${rest}))`;
const SAMPLES = of("RGBA", "TRANSFER, 1, 1, VK_SAMPLE_COUNT_4_BIT");
const [READABLE, WRITABLE] = [of("RGBA", 1), of("RGBA", 2)];
const BOTH_DEPTH = "r.srcSubresource.aspectMask = r.dstSubresource.aspectMask = 2";
const update = (offset, size, to = "buffer()") =>
  `static char data[70000]; vkCmdUpdateBuffer(cmd, ${to}, ${offset}, ${size}, data);`;
const clearDepth = (of, depth, aspects) =>
  `VkClearDepthStencilValue value = {${depth}}; VkImageSubresourceRange range = {${aspects}, 0, 1, 0, 1}; vkCmdClearDepthStencilImage(cmd, ${of}, GENERAL, &value, 1, &range);`;
const UNBOUND = "unbound(imageInfo())";
const BEYOND = "r.srcSubresource.baseArrayLayer = r.dstSubresource.baseArrayLayer = 1";
const second = (command, info, rest) =>
  `auto r = INFO(VkBufferImageCopy2, BUFFER_IMAGE_COPY_2, 0, 0, 0, FIRST, {1, 1}, {4, 4, 1}); auto info = INFO(${info}, ${rest}, 1, &r); ${command}(cmd, &info);`;
const clearDepthRange = (image, layout, range) =>
  `VkClearDepthStencilValue value = {}; VkImageSubresourceRange range = {${range}}; vkCmdClearDepthStencilImage(cmd, ${image}, ${layout}, &value, 1, &range);`;

const row = (usage = "TRANSFER") =>
  `ready([] { auto info = imageInfo(RGBA, ${usage}); info.imageType = VK_IMAGE_TYPE_1D; info.extent.height = 1; return info; }())`;
const rows = (change) => copyImage(`r.extent.height = 1; ${change}`, row(), row());
const LAYERS = of("RGBA", "TRANSFER, 1, 2");
const REMAINING = "r.srcSubresource.layerCount = VK_REMAINING_ARRAY_LAYERS";
const twice = (type, region, call) => `${type} r[] = {${region}, ${region}}; ${call};`;
const inOneMemory = (offset) =>
  `VkImage i = image(); VkBuffer b = unbound(bufferInfo()); vkBindBufferMemory(device, b, lastMemory, ${offset}); transition(i, NONE, GENERAL);`;

export const CASES = [
  ["", rows("")],
  ["00145 00146 00151 00152", rows("r.srcOffset.y = r.dstOffset.y = 1")],
  ["00145 00146 00151 10908", rows("r.extent.height = 2")],
  ["01785 01786", rows("r.srcOffset.z = r.dstOffset.z = 1")],
  ["01785 10907", rows("r.extent.depth = 2")],
  ["00244 00245 00249 00250", blit("", row(), row())],
  ["00275 00276", resolve("", SAMPLES, row())],
  ["00272 00273 00277 00278", resolve("r.extent.depth = 2", SAMPLES)],
  ["08794 09243", copyImage(REMAINING, LAYERS)],
  ["08801 09243", blit(REMAINING, LAYERS)],
  ["08804 09243", resolve(REMAINING, of("RGBA", "TRANSFER, 1, 2, VK_SAMPLE_COUNT_4_BIT"))],
  ["00168 09105", upload("r.imageSubresource.aspectMask = VK_IMAGE_ASPECT_METADATA_BIT")],
  ["?09108", upload("r.bufferRowLength = 1 << 29; r.imageExtent.height = 1")],
  ["?00173", `${inOneMemory(0)} ${upload("", "b", "i")}`],
  ["?00184", `${inOneMemory(0)} ${download("", "i", "b")}`],
  ["", `${inOneMemory(4096)} ${upload("", "b", "i")}`],
  [
    "?12483",
    twice(
      "VkBufferImageCopy",
      "{0, 0, 0, FIRST, {}, {4, 4, 1}}",
      "vkCmdCopyBufferToImage(cmd, buffer(), ready(), GENERAL, 2, r)",
    ),
  ],
  [
    "?12485",
    twice(
      "VkBufferImageCopy",
      "{0, 0, 0, FIRST, {}, {4, 4, 1}}",
      "vkCmdCopyImageToBuffer(cmd, ready(), GENERAL, buffer(), 2, r)",
    ),
  ],
  [
    "",
    twice(
      "VkBufferImageCopy",
      "{0, 4, 0, FIRST, {}, {2, 4, 1}}",
      "r[1].bufferOffset = 8; vkCmdCopyImageToBuffer(cmd, ready(), GENERAL, buffer(), 2, r)",
    ),
  ],
  [
    "?12484",
    twice(
      "VkImageCopy",
      "{FIRST, {}, FIRST, {}, {4, 4, 1}}",
      "vkCmdCopyImage(cmd, ready(), GENERAL, ready(), GENERAL, 2, r)",
    ),
  ],
  ["00118 00120", "copy(buffer(256, 2), buffer(256, 1));"],
  ["00119 00121", "copy(unbound(bufferInfo()), unbound(bufferInfo()));"],
  ["00113 00114 00115 00116", "copy(buffer(), buffer(), 4, 256, 256);"],
  ["00115 00116", "copy(buffer(), buffer(), 300);"],
  ["01988", "copy(buffer(), buffer(), 0);"],
  ["00117", "VkBuffer b = buffer(); copy(b, b, 8, 0, 4);"],
  ["", "VkBuffer b = buffer(); copy(b, b, 8, 0, 8);"],
  ["12482", "VkBufferCopy r[] = {{0, 0, 8}, {8, 4, 8}}; vkCmdCopyBuffer(cmd, buffer(), buffer(), 2, r);"],
  [
    "00116",
    "auto r = INFO(VkBufferCopy2, BUFFER_COPY_2, 0, 4, 256); auto info = INFO(VkCopyBufferInfo2, COPY_BUFFER_INFO_2, buffer(), buffer(), 1, &r); vkCmdCopyBuffer2(cmd, &info);",
  ],
  ["00024", "vkCmdFillBuffer(cmd, buffer(), 256, VK_WHOLE_SIZE, 0);"],
  ["00025 00028", "vkCmdFillBuffer(cmd, buffer(), 2, 2, 0);"],
  ["00026", "vkCmdFillBuffer(cmd, buffer(), 0, 0, 0);"],
  ["00027 00029", "vkCmdFillBuffer(cmd, buffer(256, 1), 4, 256, 0);"],
  ["00032", update(256, 4)],
  ["00033 00034", update(4, 256, "buffer(256, 1)")],
  ["00036 00038", update(2, 2)],
  ["00037", update(0, 70000, "buffer(70000)")],
  ["", upload()],
  ["00174 00177", upload("", "buffer(256, 2)", READABLE)],
  ["00171", upload("", "buffer(48)")],
  ["00171", upload("r.bufferRowLength = 32")],
  ["01396 00180", upload("", "buffer()", "ready()", "SRC")],
  ["00180", upload("", "buffer()", "ready()", "DST")],
  ["07966", upload("", "buffer()", "unbound(imageInfo())")],
  ["07967 07971", upload("r.imageSubresource.mipLevel = 1")],
  ["07968", upload("r.imageSubresource.baseArrayLayer = 1")],
  ["07971 07972", upload("r.imageOffset = {1, 1}")],
  ["07973", upload("", "buffer()", SAMPLES)],
  ["07975", upload("r.bufferOffset = 2")],
  ["07978", upload("r.bufferOffset = 2; r.imageSubresource.aspectMask = 2", "buffer()", of("D32"))],
  ["07980 09104", upload("r.imageExtent.depth = 2")],
  ["06661 07980", upload("r.imageExtent.depth = 0")],
  ["06659 06660", upload("r.imageExtent = {0, 0, 1}")],
  ["09101 09102", upload("r.bufferRowLength = r.bufferImageHeight = 2")],
  ["09103", upload("r.imageSubresource.aspectMask = 6", "buffer()", of("DS"))],
  ["09105", upload("r.imageSubresource.aspectMask = 2")],
  ["01700", upload("r.imageSubresource.layerCount = 0")],
  ["09243", upload("r.imageSubresource.layerCount = VK_REMAINING_ARRAY_LAYERS")],
  ["00186 00191", download("", WRITABLE, "buffer(256, 1)")],
  ["00183", download("r.bufferOffset = 200")],
  ["01397 00189", download("", "ready()", "buffer()", "DST")],
  ["", copyImage("", "ready()", of("VK_FORMAT_R32_UINT"))],
  ["06662 06663", copyImage("", WRITABLE, READABLE)],
  ["01548", copyImage("", "ready()", of("VK_FORMAT_R8_UNORM"))],
  ["00136", copyImage("", SAMPLES)],
  ["00124", copyImage("", "ready()", "from")],
  ["00144 00151", copyImage("r.srcOffset.x = r.dstOffset.y = 1")],
  ["00145 00150", copyImage("r.srcOffset.y = r.dstOffset.x = -1")],
  ["08793", copyImage("r.dstSubresource.layerCount = 2", "ready()", of("RGBA", "TRANSFER, 1, 2"))],
  ["06668 06669", copyImage("r.extent = {0, 0, 1}")],
  ["01787 01788", copyImage("r.srcOffset.z = r.dstOffset.z = 1")],
  ["01917 01395 00128 00133", copyImage("", "ready()", "ready()", ["DST", "SRC"])],
  ["", blit("r.dstOffsets[0].x = 4; r.dstOffsets[1].x = 0")],
  ["00219 00224", blit("", WRITABLE, READABLE)],
  ["00229", blit("", of("VK_FORMAT_R32_SINT"))],
  ["00230", blit("", of("VK_FORMAT_R32_UINT"))],
  ["02001", blit("filter = VK_FILTER_LINEAR", of("VK_FORMAT_R32_UINT"), of("VK_FORMAT_R32_UINT"))],
  ["00232 02001", blit(`filter = VK_FILTER_LINEAR; ${BOTH_DEPTH}`, of("D32"), of("D32"))],
  ["00231", blit(BOTH_DEPTH, of("D32"), of("DS"))],
  ["00233 00234", blit("", SAMPLES, SAMPLES)],
  ["00217", blit("", "ready()", "from")],
  ["00243 00249", blit("r.srcOffsets[1].x = r.dstOffsets[1].y = 5")],
  ["00248 00249", blit("r.dstSubresource.mipLevel = 1", of("RGBA", "TRANSFER, 2"), "from")],
  ["00247 00252 12520", blit("r.srcOffsets[1].z = r.dstOffsets[1].z = 0")],
  ["12518 12519", blit("r.dstOffsets[1] = {0, 0, 1}")],
  ["01706 00248", blit("r.dstSubresource.mipLevel = 1; r.dstOffsets[1] = {1, 1, 1}")],
  ["00238 00241", blit("r.srcSubresource.aspectMask = 2")],
  ["01398 01399 00221 00226", blit("", "ready()", "ready()", ["DST", "SRC"])],
  ["", resolve("", SAMPLES)],
  ["00257 00259", resolve("", "ready()", SAMPLES)],
  ["01386", resolve("", SAMPLES, of("VK_FORMAT_R8G8B8A8_SRGB"))],
  ["06764", resolve("", SAMPLES, READABLE)],
  ["00269 00275", resolve("r.srcOffset.x = r.dstOffset.y = 1", SAMPLES)],
  ["00002", `clear(${READABLE});`],
  ["00004", "clear(ready(), DST);"],
  ["01394 00004", "clear(ready(), SRC);"],
  ["00007", `clear(${of("D32")});`],
  ["01692 01693", "clear(ready(), GENERAL, {1, 0, 2, 0, 2});"],
  ["", clearDepth(of("DS"), 1, 6)],
  ["00022", clearDepth(of("D32"), 2, 2)],
  ["02825", clearDepth(of("D32"), 1, 6)],
  ["02660", clearDepth(of("D32", 1), 1, 2)],
  ["00014 02824", clearDepth("ready()", 1, 1)],
  ["00035", update(0, 4, "unbound(bufferInfo())")],
  ["00176", upload("", "unbound(bufferInfo())")],
  ["00192", download("", "ready()", "unbound(bufferInfo())")],
  ["00167 09103 09105", upload("r.imageSubresource.aspectMask = 3")],
  [
    "06223 06224",
    second(
      "vkCmdCopyBufferToImage2",
      "VkCopyBufferToImageInfo2, COPY_BUFFER_TO_IMAGE_INFO_2",
      "buffer(), ready(), GENERAL",
    ),
  ],
  [
    "00197 00198",
    second(
      "vkCmdCopyImageToBuffer2",
      "VkCopyImageToBufferInfo2, COPY_IMAGE_TO_BUFFER_INFO_2",
      "ready(), GENERAL, buffer()",
    ),
  ],
  ["00142 00143", copyImage(BOTH_DEPTH)],
  ["01551", copyImage("r.srcSubresource.aspectMask = 2; r.dstSubresource.aspectMask = 4", of("DS"), of("DS"))],
  ["06670 01790", copyImage("r.extent.depth = 0")],
  ["07966", copyImage("", UNBOUND)],
  ["07967 00144", copyImage("r.srcSubresource.mipLevel = 1")],
  ["09460 00133", copyImage("r.extent.width = r.dstOffset.x = 2", "ready()", "from", ["GENERAL", "DST"])],
  ["00220 00225", blit("", UNBOUND, UNBOUND)],
  ["01999 02000", blit("", of("VK_FORMAT_R32G32B32_UINT"), of("VK_FORMAT_R32G32B32_UINT"))],
  ["01705 00243", blit("r.srcSubresource.mipLevel = 1")],
  ["01707 01708", blit(BEYOND)],
  ["00241 00242", blit(BOTH_DEPTH)],
  ["00244", blit("r.srcOffsets[0].y = -1")],
  ["00246 00247 00251 00252", blit("r.srcOffsets[1].z = r.dstOffsets[1].z = 2")],
  ["08800", blit("r.dstSubresource.layerCount = 2", "ready()", of("RGBA", "TRANSFER, 1, 2"))],
  ["09459 00226", blit("r.srcOffsets[1].x = r.dstOffsets[0].x = 2", "ready()", "from", ["GENERAL", "DST"])],
  ["06762", resolve("", of("RGBA", "2, 1, 1, VK_SAMPLE_COUNT_4_BIT"))],
  ["00258", resolve("", SAMPLES, UNBOUND)],
  ["01400 01401 00260 00262", resolve("", SAMPLES, "ready()", ["DST", "SRC"])],
  ["01710 00274", resolve("r.dstSubresource.mipLevel = 1", SAMPLES)],
  ["01711 01712", resolve(BEYOND, SAMPLES)],
  ["00270 00274", resolve("r.srcOffset.y = r.dstOffset.x = 1", SAMPLES)],
  ["00273 00278", resolve("r.extent.depth = 0", SAMPLES)],
  ["10981 02003", resolve(BOTH_DEPTH, of("D32", "TRANSFER, 1, 1, VK_SAMPLE_COUNT_4_BIT"), of("D32"))],
  ["10981 11800 11802", resolve("r.srcSubresource.aspectMask = 2", SAMPLES)],
  ["08803", resolve("r.dstSubresource.layerCount = 2", SAMPLES, of("RGBA", "TRANSFER, 1, 2"))],
  ["00003", `clear(${UNBOUND});`],
  ["02498", "clear(ready(), GENERAL, {2, 0, 1, 0, 1});"],
  ["01470 01472", "clear(ready(), GENERAL, {1, 1, ~0u, 1, ~0u});"],
  ["02659", clearDepth(of("DS", 1), 1, 4)],
  ["00011", clearDepthRange(of("D32"), "DST", "2, 0, 1, 0, 1")],
  ["01474 01694 01476 01695", clearDepthRange(of("D32"), "GENERAL", "2, 1, 1, 1, 1")],
];
