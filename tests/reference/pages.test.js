import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { Article } from "@/components/reference/Article";
import { Contents } from "@/components/reference/Contents";
import { declarationOf } from "@/components/reference/declaration";
import { findSummary } from "@/components/reference/lookup";
import { fieldsOf, structsUnder } from "@/content/load/fields";
import { listModelled } from "@/content/load/modelled";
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

test("every modelled command, type and helper has a page", () => {
  const modelled = listModelled();
  expect(modelled).toEqual(expect.arrayContaining(["vkQueuePresentKHR", "VkWriteDescriptorSet", "VkFilter", "pgTime"]));
  expect(modelled.filter((name) => !TOPICS.has(name))).toEqual([]);
});

test("every command and helper has an example that calls it, outside the folds", () => {
  const functions = [...COMMAND_TOPICS, ...[...TOPICS.keys()].filter((name) => TOPICS.get(name) === "helper")];
  const lacking = functions.filter((name) => {
    const { program, opened } = readReference(name);
    const lines = program.split("\n");
    const open = opened.shown?.flatMap(([first, last]) => lines.slice(first - 1, last)) ?? lines;
    return !open.join("\n").includes(`${name}(`);
  });
  expect(lacking).toEqual([]);
});

test("the index lists every page once, and keeps the anchors that it was released with", () => {
  const index = renderToStaticMarkup(createElement(Contents));
  const listed = [...index.matchAll(/<li><a href="\/ref\/(\w+)\/"/g)].map(([, page]) => page);
  expect(listed.sort()).toEqual([...TOPICS.keys()].sort());
  const released = `concepts commands types versions-and-extensions the-playgrounds-helpers given drawing rasterization
    culling-and-the-provoking-vertex vertex-input-and-assembly viewport-and-scissor depth-and-stencil command-buffers
    blending-and-samples render-passes-and-conditional-rendering pipelines-and-shaders queues-and-resources enums flags
    pipeline-structs other-structs-and-unions handles-and-base-types what-the-device-offers helper-functions helper-types`;
  expect(released.split(/\s+/).filter((id) => !index.includes(`id="${id}"`))).toEqual([]);
});

test("a helper's page keeps the anchors of rules that have moved to their struct's", () => {
  for (const page of ["pgCreateBuffer", "VkBufferCreateInfo"])
    expect(pages.get(page)).toContain('id="VUID-VkBufferCreateInfo-size-00912"');
});

test("a newer form borrows the sentences of the older one", () => {
  const [older, newer] = ["VkImageMemoryBarrier", "VkImageMemoryBarrier2"].map((name) => readReference(name).fields);
  expect(newer.oldLayout).toBe(older.oldLayout);
  expect(newer.sType).toBe("Always `VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2`.");
});

test("every parameter and member has a sentence", () => {
  const silent = [...TOPICS.keys()].flatMap((page) =>
    fieldsOf(page).flatMap(({ name }) => (readReference(page).fields[name] ? [] : `${page}.${name}`)),
  );
  expect(silent).toEqual([]);
});

test("every rule stands on its page, and a VUID with a link to the normative text", () => {
  const isThere = ({ id, owner }) =>
    [`id="${id}"`, id.startsWith("VUID") ? `.html#${id}"` : ""].every((part) => pages.get(owner)?.includes(part));
  expect(RULES.filter((rule) => !isThere(rule)).map(({ id }) => id)).toEqual([]);
});

test("no page has an anchor twice", () => {
  const doubled = [...pages].flatMap(([page, html]) => {
    const ids = html.match(/ id="[^"]+"/g) ?? [];
    return new Set(ids).size < ids.length ? page : [];
  });
  expect(doubled).toEqual([]);
});

test("every page says that rules are left out", () => {
  expect(
    [...pages.keys()].filter((page) => !/rules that our device cannot break are left out/i.test(textOf(page))),
  ).toEqual([]);
});

test("a name without a file is refused by name", () => {
  expect(() => readReference("vkCmdBeginQuery")).toThrow("content/reference/vkCmdBeginQuery.md");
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
    ["VkAccessFlagBits2", "typedef VkFlags64 VkAccessFlagBits2;"],
    ["VkAccessFlagBits2", "typedef VkFlags64 VkAccessFlags2;"],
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

  test.each(["vkCreateQueryPool", "toString", ""])("have nothing for %j", (name) => {
    expect(findSummary(summaries, name)).toBeUndefined();
  });
});
