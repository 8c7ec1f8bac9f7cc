/** The extensions that pgUseDevice can enable. */
export const OPTIONAL_EXTENSIONS = [
  "VK_EXT_extended_dynamic_state",
  "VK_EXT_extended_dynamic_state2",
  "VK_EXT_extended_dynamic_state3",
  "VK_EXT_provoking_vertex",
  "VK_EXT_shader_object",
  "VK_EXT_vertex_input_dynamic_state",
  "VK_EXT_conditional_rendering",
  "VK_EXT_primitive_topology_list_restart",
];
