import { afterEach, describe, expect, test, vi } from "vitest";
import { renderInline, renderMarkdown } from "@/components/prose/markdown";
import { hrefOf } from "@/components/prose/names";
import { officialHref, ruleHref } from "@/components/reference/links";
import { sectionsOf, stripMarkdown } from "@/content/plainText";

const OFFICIAL = "https://docs.vulkan.org/refpages/latest/refpages/source/";
const linksOf = (html) => [...html.matchAll(/href="([^"]*)"/g)].map(([, href]) => href);

afterEach(() => vi.unstubAllEnvs());

describe("where a name leads", () => {
  test.each([
    ["vkCmdSetCullMode", "/ref/vkCmdSetCullMode/"],
    ["vkCmdSetCullModeEXT", "/ref/vkCmdSetCullMode/"],
    ["VkCullModeFlags", "/ref/VkCullModeFlagBits/"],
    ["VkRenderingFlagsKHR", "/ref/VkRenderingFlagBits/"],
    ["VK_CULL_MODE_NONE", "/ref/VkCullModeFlagBits/#VK_CULL_MODE_NONE"],
    ["VK_DYNAMIC_STATE_CULL_MODE_EXT", "/ref/VkDynamicState/#VK_DYNAMIC_STATE_CULL_MODE"],
    ["PG_SHADER_VERTEX", "/ref/PgShader/#PG_SHADER_VERTEX"],
    ["VK_EXT_shader_object", "/ref/VK_EXT_shader_object/"],
    ["VUID-vkCmdDraw-None-07840", "/ref/vkCmdDraw/#VUID-vkCmdDraw-None-07840"],
    ["vkCreateQueryPool", `${OFFICIAL}vkCreateQueryPool.html`],
    ["VK_KHR_ray_query", `${OFFICIAL}VK_KHR_ray_query.html`],
    ["VK_NULL_HANDLE", `${OFFICIAL}VK_NULL_HANDLE.html`],
    ["VUID-vkCmdDispatchBase-None-08600", `${OFFICIAL}vkCmdDispatchBase.html#VUID-vkCmdDispatchBase-None-08600`],
  ])("%s", (name, href) => expect(hrefOf(name)).toBe(href));

  test.each([
    "VK_QUERY_RESULT_WAIT_BIT",
    "VK_KHR_SWAPCHAIN_EXTENSION_NAME",
    "vkCmdSetCulMode",
    "device",
    "constructor",
  ])("%s has no page anywhere", (name) => expect(hrefOf(name)).toBeUndefined());

  test("the playground's own problems have no rule", () => {
    expect(ruleHref("PG-not-modelled")).toBeUndefined();
    expect(officialHref("VUID-vkCmdDraw-renderpass")).toBe(`${OFFICIAL}vkCmdDraw.html#VUID-vkCmdDraw-renderpass`);
  });
});

describe("Markdown", () => {
  test("links each name in code, but not the page's own and not inside a link", () => {
    const html = renderInline("`vkCmdDraw(VK_TRUE)` `pgCube` [`vkCmdDrawIndexed`](/play/)", "pgCube");
    expect(linksOf(html)).toEqual(["/ref/vkCmdDraw/", `${OFFICIAL}VK_TRUE.html`, "/play/"]);
  });

  test("keeps code as text", () => {
    expect(renderInline("`std::vector<PgVertex>& v`")).toBe(
      '<code>std::vector&lt;<a href="/ref/PgVertex/">PgVertex</a>&gt;&amp; v</code>',
    );
    expect(renderMarkdown('```cpp\nprintf("<b>vkCmdDraw");\n```')).toContain("&quot;&lt;b&gt;vkCmdDraw&quot;");
  });

  test("puts the base path before every link into the site", () => {
    vi.stubEnv("NEXT_PUBLIC_BASE_PATH", "/docs");
    expect(linksOf(renderMarkdown("[a](/learn/) [b](#here) `pgCube`"))).toEqual([
      "/docs/learn/",
      "#here",
      "/docs/ref/pgCube/",
    ]);
  });

  test("lets only long names wrap, between their words", () => {
    expect(renderInline("`VK_CULL_MODE_NONE`")).not.toContain("<wbr>");
    expect(renderInline("`extendedDynamicState3PolygonMode`")).toContain("extended<wbr>Dynamic<wbr>State3");
  });

  test("gives a heading the anchor that search uses", () => {
    const markdown = "First *words*.\n\n### What `goes` wrong?\n\n- one\n- two\n\n| a | b |\n| - | - |\n| 1 | 2 |";
    expect(renderMarkdown(markdown)).toContain('<h3 id="what-goes-wrong">');
    expect(sectionsOf(markdown)).toEqual([
      { heading: "", text: "First words." },
      { heading: "What goes wrong?", text: "one two a · b · 1 · 2" },
    ]);
    expect(stripMarkdown("Is `a < b` & [c](/d)?")).toBe("Is a < b & c?");
  });
});
