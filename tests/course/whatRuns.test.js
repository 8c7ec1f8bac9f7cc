import { expect, test } from "vitest";
import { readWhatRuns } from "../../content/load/guides";
import { PROGRAM_LIMITS, SNIPPET_LIMITS } from "../../engine/language/limits";
import { MAX_COMMANDS, MAX_OBJECTS, MAX_PRIMITIVES, MAX_SOURCE_BYTES } from "../../engine/limits";
import { MAX_CODE_BYTES, MAX_CODE_FILE_BYTES, MAX_FILES, MAX_PROJECT_BYTES } from "../../engine/project/limits";
import { run } from "../../engine/run";
import { DEFAULT_FRAMES } from "../../engine/vulkan/present/display";
import { SUBJECTS } from "../../engine/vulkan/subjects";

const { markdown } = readWhatRuns();
const number = (value) => value.toLocaleString("en-US");
const mib = (bytes) => `${bytes / 2 ** 20} MiB`;
const rowsWith = (text) => markdown.split("\n").filter((line) => line.startsWith("|") && line.includes(text));
const isLeftOut = (text) => rowsWith(text).some((row) => row.split("|").at(-2).includes(text));

test.each([
  `${number(MAX_FILES)} files and ${mib(MAX_PROJECT_BYTES)}, of which ${mib(MAX_CODE_BYTES)} are code`,
  `${mib(MAX_CODE_FILE_BYTES)}, or ${MAX_SOURCE_BYTES / 1024} KiB for a snippet`,
  `${mib(PROGRAM_LIMITS.bytes)}, or ${mib(SNIPPET_LIMITS.bytes)} for a snippet`,
  `${PROGRAM_LIMITS.steps / 1e6} million, or ${SNIPPET_LIMITS.steps / 1e6} million for a snippet`,
  `${number(MAX_COMMANDS)} in a frame`,
  `| ${number(MAX_OBJECTS)} `,
  `${number(MAX_PRIMITIVES)} in a picture`,
  `runs for ${DEFAULT_FRAMES} frames`,
])("the page has the engine's limit: %s", (words) => {
  expect(markdown).toContain(words);
});

test.each([
  ["buffer addresses", "vkGetBufferDeviceAddress"],
  ["push descriptors", "vkCmdPushDescriptorSet"],
  ["update templates", "vkCreateDescriptorUpdateTemplate"],
  ["Ray tracing", "vkCmdTraceRaysKHR"],
  ["vkCreateShadersEXT", "vkCreateShadersEXT"],
  ["Queries", "vkCreateQueryPool"],
])("the page leaves out %s, as the engine does %s", (words, command) => {
  expect(isLeftOut(words)).toBe(true);
  expect(SUBJECTS.handlers.has(command)).toBe(false);
});

test.each([
  ["long double", "long double x = 1;"],
  ["regex", 'std::regex pattern("a");'],
  ["complex", "std::complex<float> z;"],
  ["directory_iterator", 'std::filesystem::directory_iterator files(".");'],
  ["SDL", "#include <SDL2/SDL.h>\nSDL_Init(0);"],
])("the page leaves out %s, and a program with it is told so", (words, program) => {
  expect(isLeftOut(words)).toBe(true);
  expect(run(program).problems.map(({ id }) => id)).toEqual(["PG-not-modelled"]);
});
