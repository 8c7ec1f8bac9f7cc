// Descriptor sets of one layout, with a pool that is just large enough for them.
#pragma once

#include "context.hpp"

struct Descriptors {
    VkDescriptorSetLayout layout = VK_NULL_HANDLE;
    VkDescriptorPool pool = VK_NULL_HANDLE;
    std::vector<VkDescriptorSet> sets;
};

inline Descriptors createDescriptors(const Context& context, uint32_t setCount,
                                     const std::vector<VkDescriptorSetLayoutBinding>& bindings) {
    Descriptors descriptors;
    VkDescriptorSetLayoutCreateInfo setLayoutInfo{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
        .bindingCount = static_cast<uint32_t>(bindings.size()),
        .pBindings = bindings.data(),
    };
    check(vkCreateDescriptorSetLayout(context.device, &setLayoutInfo, nullptr, &descriptors.layout),
          "create a set layout");

    // A pool's sizes count the descriptors of all its sets together.
    std::vector<VkDescriptorPoolSize> sizes;
    for (const VkDescriptorSetLayoutBinding& binding : bindings) {
        sizes.push_back({binding.descriptorType, binding.descriptorCount * setCount});
    }
    VkDescriptorPoolCreateInfo poolInfo{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
        .maxSets = setCount,
        .poolSizeCount = static_cast<uint32_t>(sizes.size()),
        .pPoolSizes = sizes.data(),
    };
    check(vkCreateDescriptorPool(context.device, &poolInfo, nullptr, &descriptors.pool), "create a descriptor pool");

    std::vector<VkDescriptorSetLayout> layouts(setCount, descriptors.layout);
    VkDescriptorSetAllocateInfo allocateInfo{
        .sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
        .descriptorPool = descriptors.pool,
        .descriptorSetCount = setCount,
        .pSetLayouts = layouts.data(),
    };
    descriptors.sets.resize(setCount);
    check(vkAllocateDescriptorSets(context.device, &allocateInfo, descriptors.sets.data()), "allocate descriptor sets");
    return descriptors;
}

// The sets go with their pool.
inline void destroyDescriptors(const Context& context, const Descriptors& descriptors) {
    vkDestroyDescriptorPool(context.device, descriptors.pool, nullptr);
    vkDestroyDescriptorSetLayout(context.device, descriptors.layout, nullptr);
}

inline void writeBuffer(const Context& context, VkDescriptorSet set, uint32_t binding, VkDescriptorType type,
                        VkBuffer buffer) {
    VkDescriptorBufferInfo bufferInfo{.buffer = buffer, .offset = 0, .range = VK_WHOLE_SIZE};
    VkWriteDescriptorSet write{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = set,
        .dstBinding = binding,
        .descriptorCount = 1,
        .descriptorType = type,
        .pBufferInfo = &bufferInfo,
    };
    vkUpdateDescriptorSets(context.device, 1, &write, 0, nullptr);
}

inline void writeTexture(const Context& context, VkDescriptorSet set, uint32_t binding, VkImageView view,
                         VkSampler sampler) {
    // The layout is a promise: the image will be in it whenever a shader reads it through this descriptor.
    VkDescriptorImageInfo imageInfo{
        .sampler = sampler,
        .imageView = view,
        .imageLayout = VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL,
    };
    VkWriteDescriptorSet write{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = set,
        .dstBinding = binding,
        .descriptorCount = 1,
        .descriptorType = VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER,
        .pImageInfo = &imageInfo,
    };
    vkUpdateDescriptorSets(context.device, 1, &write, 0, nullptr);
}
