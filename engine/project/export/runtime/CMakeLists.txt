cmake_minimum_required(VERSION 3.18)
project(vkplay_project CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)

find_package(Threads REQUIRED)
find_package(Vulkan)
find_path(GLM_INCLUDE_DIR glm/glm.hpp HINTS ${Vulkan_INCLUDE_DIRS})
find_program(GLSLANG NAMES glslangValidator glslang HINTS "$ENV{VULKAN_SDK}/bin")

if(NOT Vulkan_FOUND)
  message(FATAL_ERROR "Vulkan was not found. Install the Vulkan SDK, or Debian's libvulkan-dev.")
elseif(NOT GLM_INCLUDE_DIR)
  message(FATAL_ERROR "glm was not found. Install the Vulkan SDK's GLM component, or Debian's libglm-dev.")
elseif(NOT GLSLANG)
  message(FATAL_ERROR "glslangValidator was not found. Install the Vulkan SDK, or Debian's glslang-tools.")
endif()

add_executable(program
  program.cpp
  playground/descriptors.cpp
  playground/device.cpp
  playground/feature_set.cpp
  playground/framebuffer.cpp
  playground/geometry.cpp
  playground/images.cpp
  playground/instance.cpp
  playground/main.cpp
  playground/memory.cpp
  playground/pipelines.cpp
  playground/png.cpp
  playground/recording.cpp
)
target_include_directories(program PRIVATE playground "${PROJECT_BINARY_DIR}")
target_include_directories(program SYSTEM PRIVATE "${GLM_INCLUDE_DIR}")
target_link_libraries(program PRIVATE Vulkan::Vulkan Threads::Threads)
target_compile_definitions(program PRIVATE GLM_ENABLE_EXPERIMENTAL)
target_precompile_headers(program PRIVATE playground/runtime.h)

include(playground/files.cmake)
target_compile_definitions(program PRIVATE "PG_RUN_FOLDER=\"${RUN_FOLDER}\"")

if(MSVC)
  target_compile_options(program PRIVATE /utf-8)
  target_compile_definitions(program PRIVATE _USE_MATH_DEFINES)
else()
  # As in the playground, narrowing in braces is only a warning, and signed integers wrap around.
  target_compile_options(program PRIVATE -Wno-error=narrowing -fwrapv)
endif()

# Each shader becomes a header with its SPIR-V in an array: smooth.frag gives smoothSpirv in smooth.spv.h.
foreach(shader vertex.vert smooth.frag flat.frag)
  get_filename_component(name ${shader} NAME_WE)
  add_custom_command(
    OUTPUT ${name}.spv.h
    COMMAND "${GLSLANG}" -V --vn ${name}Spirv -o ${name}.spv.h "${PROJECT_SOURCE_DIR}/shaders/${shader}"
    DEPENDS shaders/${shader}
    VERBATIM
  )
  target_sources(program PRIVATE ${name}.spv.h)
endforeach()
