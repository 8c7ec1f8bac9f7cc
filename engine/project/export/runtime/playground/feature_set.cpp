#include "feature_set.h"

#include <set>

#define CORE(name) {#name, "", &core.features.name, nullptr}
#define EXTENDED(holder, name, extension) {#name, extension, &holder.name, &holder}

pg::FeatureSet::FeatureSet() {
    all = {
        CORE(fillModeNonSolid),
        CORE(wideLines),
        CORE(depthClamp),
        CORE(depthBiasClamp),
        EXTENDED(state, extendedDynamicState, "VK_EXT_extended_dynamic_state"),
        EXTENDED(state2, extendedDynamicState2, "VK_EXT_extended_dynamic_state2"),
        EXTENDED(state3, extendedDynamicState3PolygonMode, "VK_EXT_extended_dynamic_state3"),
        EXTENDED(state3, extendedDynamicState3ProvokingVertexMode, "VK_EXT_extended_dynamic_state3"),
        EXTENDED(state3, extendedDynamicState3DepthClampEnable, "VK_EXT_extended_dynamic_state3"),
        EXTENDED(state3, extendedDynamicState3ColorBlendEnable, "VK_EXT_extended_dynamic_state3"),
        EXTENDED(state3, extendedDynamicState3ColorBlendEquation, "VK_EXT_extended_dynamic_state3"),
        EXTENDED(state3, extendedDynamicState3ColorWriteMask, "VK_EXT_extended_dynamic_state3"),
        EXTENDED(provoking, provokingVertexLast, "VK_EXT_provoking_vertex"),
        EXTENDED(objects, shaderObject, "VK_EXT_shader_object"),
        EXTENDED(input, vertexInputDynamicState, "VK_EXT_vertex_input_dynamic_state"),
        EXTENDED(conditional, conditionalRendering, "VK_EXT_conditional_rendering"),
        EXTENDED(restart, primitiveTopologyListRestart, "VK_EXT_primitive_topology_list_restart"),
    };
}

VkPhysicalDeviceFeatures2* pg::FeatureSet::chain(const std::function<bool(const std::string&)>& included) {
    std::set<void*> holders = {&rendering};
    if (included("VK_KHR_synchronization2")) holders.insert(&synchronization);
    for (const Feature& feature : all) {
        if (feature.holder && included(feature.extension)) holders.insert(feature.holder);
    }
    core.pNext = nullptr;
    for (void* holder : holders) {
        static_cast<VkBaseOutStructure*>(holder)->pNext = static_cast<VkBaseOutStructure*>(core.pNext);
        core.pNext = holder;
    }
    return &core;
}
