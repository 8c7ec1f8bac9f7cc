const range = (offset, size) =>
  `auto range = INFO(VkMappedMemoryRange, MAPPED_MEMORY_RANGE, lastMemory, ${offset}, ${size}); vkFlushMappedMemoryRanges(device, 1, &range);`;
const bufferWith = (change) => `auto info = bufferInfo(); ${change}; unbound(info);`;
const bindBuffer = (memory, offset = 0) =>
  `vkBindBufferMemory(device, unbound(bufferInfo(300)), ${memory}, ${offset});`;
const bindImage = (memory, offset = 0) => `vkBindImageMemory(device, unbound(imageInfo()), ${memory}, ${offset});`;
const dedicate = (image, buffer) =>
  `VkImage i = unbound(imageInfo()); VkBuffer b = unbound(bufferInfo()); auto to = INFO(VkMemoryDedicatedAllocateInfo, MEMORY_DEDICATED_ALLOCATE_INFO, ${image}, ${buffer});`;
const bufferView = (of, format, offset, size) =>
  `auto info = INFO(VkBufferViewCreateInfo, BUFFER_VIEW_CREATE_INFO, 0, ${of}, ${format}, ${offset}, ${size}); VkBufferView made; vkCreateBufferView(device, &info, nullptr, &made);`;
const TEXELS = "buffer(256, VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT)";
const STORED_TEXELS = "buffer(256, VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT)";
const CONCURRENT = "info.sharingMode = VK_SHARING_MODE_CONCURRENT; uint32_t families[] = {0, 0}";

export const CASES = [
  ["01714", "memory(256, 7);"],
  ["01713", "memory(1ull << 30);"],
  ["07897", "memory(0);"],
  ["PG-limit-memory", "for (int i = 0; i < 3; i++) buffer(200 << 20);"],
  ["01432", `${dedicate("i", "b")} memory(4096, LOCAL, &to);`],
  ["02964", `${dedicate("i", "nullptr")} memory(16, LOCAL, &to);`],
  ["02965", `${dedicate("nullptr", "b")} memory(16, LOCAL, &to);`],
  [
    "01508",
    `${dedicate("nullptr", "b")} vkBindBufferMemory(device, unbound(bufferInfo()), memory(256, LOCAL, &to), 0);`,
  ],
  ["10926", `${dedicate("nullptr", "b")} vkBindImageMemory(device, i, memory(4096, LOCAL, &to), 0);`],
  ["00677", "vkCmdFillBuffer(cmd, buffer(), 0, 4, 0); submit(); vkFreeMemory(device, lastMemory, nullptr);"],
  ["", "vkCmdFillBuffer(cmd, buffer(), 0, 4, 0); finish(); vkFreeMemory(device, lastMemory, nullptr);"],
  ["00922", "VkBuffer b = buffer(); vkCmdFillBuffer(cmd, b, 0, 4, 0); submit(); vkDestroyBuffer(device, b, nullptr);"],
  ["00031", "VkBuffer b = buffer(); vkFreeMemory(device, lastMemory, nullptr); vkCmdFillBuffer(cmd, b, 0, 4, 0);"],
  ["00682", "memset(map(memory(256, LOCAL)), 0, 256); vkUnmapMemory(device, lastMemory);"],
  ["00678", "map(memory()); map(lastMemory);"],
  ["00679", "map(memory(), 256);"],
  ["00680", "map(memory(), 0, 0);"],
  ["00681", "map(memory(), 128, 256);"],
  ["00689", "vkUnmapMemory(device, memory());"],
  ["00684 00685", `memory(); ${range(0, 64)}`],
  ["00685", `map(memory(), 64, 64); ${range(0, 64)}`],
  ["00686", `map(memory(), 64, 64); ${range(128, "VK_WHOLE_SIZE")}`],
  ["00687", `map(memory()); ${range(4, 64)}`],
  ["01389", `map(memory(), 0, 100); ${range(0, "VK_WHOLE_SIZE")}`],
  ["01390", `map(memory()); ${range(0, 100)}`],
  ["", `map(memory(100)); ${range(0, 100)}`],
  ["00912", bufferWith("info.size = 0")],
  ["09500", bufferWith("info.usage = 0")],
  ["06409", bufferWith("info.size = VK_WHOLE_SIZE")],
  ["00913 00914", bufferWith(CONCURRENT)],
  ["01419", bufferWith(`${CONCURRENT}; info.queueFamilyIndexCount = 2; info.pQueueFamilyIndices = families`)],
  ["07459", "VkBuffer b = buffer(); vkBindBufferMemory(device, b, memory(), 0);"],
  ["01031 10741", bindBuffer("memory(512)", 512)],
  ["10739", bindBuffer("memory(1024)", 4)],
  ["10741", bindBuffer("memory(300)")],
  ["", bindBuffer("memory(768)", 256)],
  ["07460", "VkImage i = image(); vkBindImageMemory(device, i, memory(4096, LOCAL), 0);"],
  ["01046 10737", bindImage("memory(4096, LOCAL)", 4096)],
  ["01047", bindImage("memory(4096, VISIBLE)")],
  ["10735", bindImage("memory(4096, LOCAL)", 16)],
  ["10737", bindImage("memory(64, LOCAL)")],
  [
    "01615",
    "auto info = INFO(VkBindImageMemoryInfo, BIND_IMAGE_MEMORY_INFO, unbound(imageInfo()), memory(4096), 0); vkBindImageMemory2(device, 1, &info);",
  ],
  ["", bufferView(TEXELS, "RGBA", 16, "VK_WHOLE_SIZE")],
  ["00932", bufferView("buffer()", "RGBA", 0, 16)],
  ["00925", bufferView(TEXELS, "RGBA", 256, "VK_WHOLE_SIZE")],
  ["00928", bufferView(TEXELS, "RGBA", 0, 0)],
  ["00929", bufferView(TEXELS, "RGBA", 0, 6)],
  ["00931", bufferView(TEXELS, "RGBA", 16, 256)],
  ["08778", bufferView(TEXELS, "VK_FORMAT_R8_USCALED", 0, 16)],
  ["08779", bufferView(STORED_TEXELS, "VK_FORMAT_R8G8B8A8_SRGB", 0, 16)],
  ["02751", bufferView(TEXELS, "RGBA", 2, 16)],
  ["09499", bufferWith("info.usage = 1 << 30")],
  ["00915", bufferWith("info.flags = VK_BUFFER_CREATE_SPARSE_BINDING_BIT")],
  ["10925", `${dedicate("i", "nullptr")} vkBindBufferMemory(device, b, memory(4096, LOCAL, &to), 0);`],
  ["02628", `${dedicate("i", "nullptr")} ${bindImage("memory(4096, LOCAL, &to)")}`],
  [
    "01616 01617",
    "auto info = INFO(VkBindImageMemoryInfo, BIND_IMAGE_MEMORY_INFO, unbound(imageInfo()), memory(256, LOCAL), 16); vkBindImageMemory2(device, 1, &info);",
  ],
  ["00935", bufferView("unbound(bufferInfo(256, VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT))", "RGBA", 0, 16)],
  ["02750", bufferView(STORED_TEXELS, "RGBA", 2, 16)],
];
