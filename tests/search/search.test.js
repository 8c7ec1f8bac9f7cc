import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ashSignatures } from "@/components/reference/ash";
import { officialHref } from "@/components/reference/links";
import { queryFromAddress } from "@/components/search/address";
import { createSearch } from "@/components/search/search";
import { RULES } from "@/content/load/rules";
import { buildSearchIndex } from "@/content/load/searchIndex";
import { COMMAND_TOPICS, TOPICS } from "@/content/load/topics";
import { newMessage, oldMessage } from "./messages";

const search = createSearch(buildSearchIndex());
const best = (query) => search(query)[0];
const UNSET_CULL_MODE = "VUID-vkCmdDrawIndexed-None-07840";

describe("the best hit", () => {
  test.each([
    ["cullmode", "vkCmdSetCullMode"],
    ["cull mode", "vkCmdSetCullMode"],
    ["cmd_set_cull_mode", "vkCmdSetCullMode"],
    ["device.cmd_set_front_face(cb, face)", "vkCmdSetFrontFace"],
    ["vkCmdSetCullModeEXT", "vkCmdSetCullMode"],
    ["vkCmdSetCulMode", "vkCmdSetCullMode"],
    ["VkCullModeFlags", "VkCullModeFlagBits"],
    ["vk::CullModeFlags::BACK", "VK_CULL_MODE_BACK_BIT"],
    ["VK_DYNAMIC_STATE_CULL_MODE_EXT", "VK_DYNAMIC_STATE_CULL_MODE"],
    ["08971", "VUID-vkCmdSetCullMode-None-08971"],
    ["8971", "VUID-vkCmdSetCullMode-None-08971"],
    ["cullMode-parameter", "VUID-vkCmdSetCullMode-cullMode-parameter"],
    ["VUID-vkCmdSetCullModeEXT-commandBuffer-recording", "VUID-vkCmdSetCullMode-commandBuffer-recording"],
    ["pgcube", "pgCube"],
  ])("for %s is %s", (query, title) => expect(best(query).title).toBe(title));

  test("for VK_CULL is each cull mode", () => {
    expect(
      search("VK_CULL")
        .slice(0, 4)
        .map(({ href }) => href)
        .sort(),
    ).toEqual(
      ["BACK_BIT", "FRONT_AND_BACK", "FRONT_BIT", "NONE"].map((end) => `/ref/VkCullModeFlagBits/#VK_CULL_MODE_${end}`),
    );
  });

  test("for a misspelled word is a page about it", () => {
    const titles = search("provokng").map(({ title }) => title);
    expect(titles[0]).toMatch(/provoking/i);
    expect(titles.slice(0, 3)).toContain("vkCmdSetProvokingVertexModeEXT");
  });

  test("for a page's name, an ash method or a VUID is just that", () => {
    const wrong = (pairs) => pairs.filter(([query, title]) => best(query)?.title !== title);
    expect(wrong([...TOPICS.keys(), ...RULES.map(({ id }) => id)].map((name) => [name, name]))).toEqual([]);
    expect(
      wrong(
        COMMAND_TOPICS.flatMap((name) =>
          ashSignatures(name)
            .slice(0, 1)
            .map(({ method }) => [method, name]),
        ),
      ),
    ).toEqual([]);
  });
});

test("finds prose of every kind, at its heading", () => {
  expect(
    search("winding")
      .slice(0, 2)
      .map(({ href }) => href),
  ).toContain("/concepts/winding/");
  expect(search("mirrored").map(({ kind }) => kind)).toContain("lesson");
  expect(best("torus").kind).toBe("example");
  expect(search("model is inside out").map(({ href }) => href)).toContain("/ref/vkCmdSetCullMode/#what-goes-wrong");
});

describe.each([
  ["old", oldMessage],
  ["new", newMessage],
])("a message in the %s format", (_, message) => {
  test("goes to its rule with the demo", () => {
    expect(search(message(UNSET_CULL_MODE)).map(({ href }) => href)).toEqual([
      `/ref/vkCmdDrawIndexed/?demo#${UNSET_CULL_MODE}`,
    ]);
  });

  test("offers the official page for a rule that we lack", () => {
    const id = "VUID-vkCmdBeginQuery-query-00802";
    expect(search(message(id)).map(({ href }) => href)).toEqual([officialHref(id)]);
  });

  test("also offers our twin of another draw command's rule", () => {
    const id = "VUID-vkCmdDrawMeshTasksEXT-None-07840";
    expect(search(message(id)).map(({ title }) => title)).toEqual([
      id,
      expect.stringMatching(/vkCmdDraw(Indexed)?-None-07840/),
    ]);
  });

  test("without a VUID gives the names in it", () => {
    expect(best(message("UNASSIGNED-Something")).title).toMatch(/^vkCmdDrawIndexed$/);
  });
});

test("several messages give their rules in order, even with their line ends gone", () => {
  const ids = ["VUID-vkCmdSetCullMode-commandBuffer-recording", "VUID-vkCmdDraw-renderpass", UNSET_CULL_MODE];
  expect(search(ids.map((id) => `${id}vkCmd(): wrong. `).join("")).map(({ title }) => title)).toEqual(ids);
});

test.each([
  ["vkCreateQueryPool", "vkCreateQueryPool"],
  ["cmd_dispatch_base", "vkCmdDispatchBase"],
  ["VK_KHR_ray_query", "VK_KHR_ray_query"],
  ["VK_QUERY_RESULT_WAIT_BIT", "VkQueryResultFlagBits"],
])("%s is offered the official page", (query, name) => expect(best(query).href).toBe(officialHref(name)));

test("nothing is found for nothing", () => {
  for (const query of ["", "  ", "zzqqzzqq", "99999"]) expect(search(query)).toEqual([]);
});

test("any text gives a short list of links into the site or to Khronos", () => {
  const piece = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.constantFrom("VUID-", "vk", "-", "::", "__proto__", "00001"),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const hits = search(pieces.join(""));
      return hits.length <= 30 && hits.every(({ href }) => /^(\/\w|https:\/\/docs\.vulkan\.org\/)/.test(href));
    }),
    { seed: 5, numRuns: 100 },
  );
});

test.each([
  ["/ref/vkcmdsetcullmode/", "", "vkCmdSetCullMode"],
  ["/man/html/vkCmdSetFrontFace.html", "", "vkCmdSetFrontFace"],
  ["/ref/VK_CULL_MODE_NONE/", "", "VK_CULL_MODE_NONE"],
  ["/concept/provoking-vertex/", "", expect.stringMatching(/provoking/i)],
  ["/ref/vkCmdDispatch/", "#VUID-vkCmdDispatch-None-08600", "VUID-vkCmdDispatch-None-08600"],
])("the wrong address %s%s is understood", (pathname, hash, title) => {
  expect(best(queryFromAddress({ pathname, hash })).title).toEqual(title);
});

describe("a pasted hazard", () => {
  test.each([
    [
      "Validation Error: [ SYNC-HAZARD-WRITE-AFTER-READ ] | MessageID = 0x376bc9df\nvkQueueSubmit(): WRITE_AFTER_READ hazard detected.",
      "WRITE-AFTER-READ",
    ],
    [
      "SYNC-HAZARD-READ_AFTER_WRITE(ERROR / SPEC): vkCmdDraw: Hazard READ_AFTER_WRITE for VkImageView 0x2a",
      "READ-AFTER-WRITE",
    ],
  ])("leads to its rule with the demo, and to barriers: %s", (message, name) => {
    const [rule, concept] = search(message);
    expect(rule).toMatchObject({
      title: `SYNC-HAZARD-${name}`,
      href: expect.stringContaining(`?demo#SYNC-HAZARD-${name}`),
    });
    expect(concept.href).toBe("/concepts/barriers/");
  });
});

test.each([
  ["gl_FragCoord", "/glsl/#name-gl_FragCoord"],
  ["fragcoord", "/glsl/#name-gl_FragCoord"],
  ["smoothstep(0.0, 1.0, x)", "/glsl/#name-smoothstep"],
  ["sampler2D", "/glsl/#name-sampler2D"],
  ["std140", "/glsl/#name-std140"],
  ["glfwCreateWindowSurface", "/glfw/#name-glfwCreateWindowSurface"],
  ["glfwPollEvent", "/glfw/#name-glfwPollEvents"],
  ["GLFW_NO_API", "/glfw/#name-glfwWindowHint"],
  ["GLFW_KEY_ESCAPE", "/glfw/#name-glfwGetKey"],
  ["glfw", "/glfw/"],
])("%s is a name of GLSL or GLFW", (query, href) => expect(best(query).href).toBe(href));
