// The layers and extensions that the instance and the physical device list.

const named = (names: string) => names.split(/\s+/).map((name) => `VK_${name}`);

export const VALIDATION_LAYER = "VK_LAYER_KHRONOS_validation";

/** The window is an X11 one, whatever the reader's system. */
export const WINDOW_EXTENSIONS = named("KHR_surface KHR_xcb_surface");

export const INSTANCE_EXTENSIONS = [
  ...named(`KHR_device_group_creation KHR_external_fence_capabilities KHR_external_memory_capabilities
    KHR_external_semaphore_capabilities KHR_get_physical_device_properties2 KHR_get_surface_capabilities2`),
  ...WINDOW_EXTENSIONS,
  ...named("EXT_debug_report EXT_debug_utils KHR_portability_enumeration"),
];

export const LAYER_EXTENSIONS = named("EXT_debug_report EXT_debug_utils EXT_layer_settings EXT_validation_features");

/** Some are listed only so that asking for them does not stop a program: what it then uses of them is not modelled. */
export const DEVICE_EXTENSIONS = named(`KHR_16bit_storage KHR_8bit_storage KHR_acceleration_structure KHR_bind_memory2
  KHR_buffer_device_address KHR_copy_commands2 KHR_create_renderpass2 KHR_dedicated_allocation
  KHR_deferred_host_operations KHR_depth_stencil_resolve KHR_descriptor_update_template KHR_device_group
  KHR_draw_indirect_count KHR_driver_properties KHR_dynamic_rendering KHR_format_feature_flags2
  KHR_get_memory_requirements2 KHR_image_format_list KHR_imageless_framebuffer KHR_incremental_present KHR_maintenance1
  KHR_maintenance2 KHR_maintenance3 KHR_maintenance4 KHR_maintenance5 KHR_maintenance6 KHR_multiview
  KHR_push_descriptor KHR_ray_query KHR_ray_tracing_pipeline KHR_relaxed_block_layout KHR_sampler_mirror_clamp_to_edge
  KHR_separate_depth_stencil_layouts KHR_shader_draw_parameters KHR_shader_float16_int8 KHR_shader_float_controls
  KHR_shader_non_semantic_info KHR_shader_terminate_invocation KHR_spirv_1_4 KHR_storage_buffer_storage_class
  KHR_swapchain KHR_synchronization2 KHR_timeline_semaphore KHR_uniform_buffer_standard_layout KHR_variable_pointers
  KHR_vulkan_memory_model EXT_conditional_rendering EXT_descriptor_indexing EXT_extended_dynamic_state
  EXT_extended_dynamic_state2 EXT_extended_dynamic_state3 EXT_host_query_reset EXT_index_type_uint8
  EXT_pipeline_creation_cache_control EXT_primitive_topology_list_restart EXT_provoking_vertex EXT_scalar_block_layout
  EXT_shader_demote_to_helper_invocation EXT_shader_object EXT_vertex_input_dynamic_state`);

export const NEWEST_MINOR_VERSION = 4;

export const apiVersion = (minor: number): number => (1 << 22) | (minor << 12);
