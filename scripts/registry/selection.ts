// What the facts cover besides all of core Vulkan. Of everything else only the names are kept.

/** The extensions that applications name, also where they only ask whether a device has them. */
export const SELECTED_EXTENSIONS = [
  "VK_KHR_surface",
  "VK_KHR_swapchain",
  "VK_KHR_get_surface_capabilities2",
  "VK_KHR_surface_maintenance1",
  "VK_KHR_swapchain_maintenance1",
  "VK_KHR_incremental_present",
  "VK_KHR_present_id",
  "VK_KHR_present_wait",
  "VK_EXT_debug_report",
  "VK_EXT_debug_marker",
  "VK_EXT_debug_utils",
  "VK_EXT_validation_features",
  "VK_EXT_validation_flags",
  "VK_EXT_layer_settings",
  "VK_EXT_memory_budget",
  "VK_EXT_memory_priority",
  "VK_EXT_extended_dynamic_state",
  "VK_EXT_extended_dynamic_state2",
  "VK_EXT_extended_dynamic_state3",
  "VK_EXT_provoking_vertex",
  "VK_EXT_shader_object",
  "VK_EXT_vertex_input_dynamic_state",
  "VK_EXT_conditional_rendering",
  "VK_EXT_color_write_enable",
  "VK_EXT_custom_border_color",
  "VK_EXT_depth_clip_control",
  "VK_EXT_depth_clip_enable",
];

/** Any struct that extends one of these is kept: asking about a feature is no use of it. */
export const QUERIED_STRUCTS = ["VkPhysicalDeviceFeatures2", "VkPhysicalDeviceProperties2"];

/** These add nothing that the selection lacks, but the reference describes them. */
export const DESCRIBED_EXTENSIONS = ["VK_KHR_dynamic_rendering", "VK_EXT_primitive_topology_list_restart"];
