VkPipelineCacheCreateInfo cacheInfo{.sType = VK_STRUCTURE_TYPE_PIPELINE_CACHE_CREATE_INFO};
VkPipelineCache cache;
vkCreatePipelineCache(device, &cacheInfo, nullptr, &cache);

// Ask for the size, and then for the bytes. A program would write them to a file.
size_t size = 0;
vkGetPipelineCacheData(device, cache, &size, nullptr);
std::vector<char> saved(size);
vkGetPipelineCacheData(device, cache, &size, saved.data());
printf("An empty cache has %zu bytes\n", size);

// Its next run would start from them.
cacheInfo.initialDataSize = saved.size();
cacheInfo.pInitialData = saved.data();
VkPipelineCache restored;
vkCreatePipelineCache(device, &cacheInfo, nullptr, &restored);

// Try merging a cache into itself.
vkMergePipelineCaches(device, cache, 1, &restored);

vkDestroyPipelineCache(device, restored, nullptr);
vkDestroyPipelineCache(device, cache, nullptr);
