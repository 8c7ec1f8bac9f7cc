import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { Article } from "@/components/reference/Article";
import { declarationOf } from "@/components/reference/declaration";
import { findSummary } from "@/components/reference/lookup";
import { fieldsOf, structsUnder } from "@/content/load/fields";
import { readReference } from "@/content/load/reference";
import { RULES } from "@/content/load/rules";
import { buildSummaries } from "@/content/load/summaries";
import { COMMAND_TOPICS, TOPICS } from "@/content/load/topics";

const pages = new Map([...TOPICS.keys()].map((page) => [page, renderToStaticMarkup(createElement(Article, { page }))]));
const headingsOf = (page) => [...pages.get(page).matchAll(/<h2[^>]*>([^<]*)/g)].map(([, title]) => title);
const textOf = (page) => pages.get(page).replace(/<[^>]*>/g, "");

test("a command has the sections of a man page", () => {
  expect(headingsOf("vkCmdSetCullMode")).toEqual([
    "Signature",
    "Parameters",
    "Description",
    "Dynamic or Static",
    "Valid Usage",
    "Valid Usage (Implicit)",
    "Host Synchronization",
    "Command Properties",
    "Conditional Rendering",
    "See Also",
  ]);
  expect(textOf("vkCmdSetCullMode")).toContain("is not affected by conditional rendering");
  expect(textOf("vkCmdDraw")).toContain("is affected by conditional rendering");
  expect(textOf("vkQueueSubmit")).toMatch(/Return Codes.*VK_SUCCESS.*VK_ERROR_DEVICE_LOST/s);
});

test("every command has an example that calls it", () => {
  const lacking = COMMAND_TOPICS.filter((name) => {
    const { program } = readReference(name);
    return !program.includes(`${name}(`);
  });
  expect(lacking).toEqual([]);
});

test("every parameter and member has a sentence", () => {
  const silent = [...TOPICS.keys()].flatMap((page) =>
    fieldsOf(page).flatMap(({ name }) => (readReference(page).fields[name] ? [] : `${page}.${name}`)),
  );
  expect(silent).toEqual([]);
});

test("every rule stands on its page, with a link to the normative text", () => {
  const isThere = ({ id, owner }) => [`id="${id}"`, `.html#${id}"`].every((part) => pages.get(owner)?.includes(part));
  expect(RULES.filter((rule) => !isThere(rule)).map(({ id }) => id)).toEqual([]);
});

test("every page says that rules are left out", () => {
  expect(
    [...pages.keys()].filter((page) => !/rules that our device cannot break are left out/i.test(textOf(page))),
  ).toEqual([]);
});

test("a name without a file is refused by name", () => {
  expect(() => readReference("vkCmdDispatch")).toThrow("content/reference/vkCmdDispatch.md");
});

test("a command leads to the rules of nested and chained structs", () => {
  expect(structsUnder("vkCreateGraphicsPipelines")).toEqual(
    expect.arrayContaining(["VkViewport", "VkPipelineRasterizationProvokingVertexStateCreateInfoEXT"]),
  );
  expect(pages.get("vkCmdSetViewport")).toContain('href="/ref/VkViewport/#valid-usage"');
});

describe("declarations", () => {
  test("name each alias with what provides it", () => {
    expect(declarationOf("vkCmdSetCullMode").match(/^(\/\/|void).*/gm)).toEqual([
      "// Provided by VK_VERSION_1_3",
      "void vkCmdSetCullMode(",
      "// Provided by VK_EXT_extended_dynamic_state,",
      "// or VK_EXT_shader_object",
      "void vkCmdSetCullModeEXT(",
    ]);
  });

  test.each([
    ["vkCmdSetBlendConstants", "const float blendConstants[4]);"],
    ["VkClearValue", "typedef union VkClearValue {"],
    ["VkCullModeFlagBits", "typedef VkFlags VkCullModeFlags;"],
    ["VkQueue", "VK_DEFINE_HANDLE(VkQueue)"],
    ["VkBuffer", "VK_DEFINE_NON_DISPATCHABLE_HANDLE(VkBuffer)"],
    ["VkDeviceSize", "typedef uint64_t VkDeviceSize;"],
    ["pgBeginFrame", "VkRenderingFlags flags = 0);"],
  ])("%s", (name, line) => expect(declarationOf(name)).toContain(line));
});

describe("summaries", () => {
  const summaries = JSON.parse(JSON.stringify(buildSummaries()));

  test("resolve an alias to its page and its parameters", () => {
    const { summary, fields } = readReference("vkCmdSetCullMode");
    expect(findSummary(summaries, "vkCmdSetCullModeEXT")).toEqual({
      href: "/ref/vkCmdSetCullMode/",
      summary,
      parameters: fields,
    });
  });

  test("resolve an enumerant to its own sentence", () => {
    expect(findSummary(summaries, "VK_CULL_MODE_BACK_BIT")).toMatchObject({
      href: "/ref/VkCullModeFlagBits/#VK_CULL_MODE_BACK_BIT",
      summary: readReference("VkCullModeFlagBits").fields.VK_CULL_MODE_BACK_BIT,
    });
  });

  test.each(["vkCreateImage", "toString", ""])("have nothing for %j", (name) => {
    expect(findSummary(summaries, name)).toBeUndefined();
  });
});
