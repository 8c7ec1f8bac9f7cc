import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { Article } from "@/components/reference/Article";
import { officialWording } from "@/content/load/wording";

const ID = "VUID-vkCmdSetCullMode-None-08971";
const folder = mkdtempSync(join(tmpdir(), "vkplay-wording-"));
let files = 0;

function use(content) {
  const path = join(folder, `${files++}.json`);
  writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
  vi.stubEnv("VALIDUSAGE_JSON", path);
}

const fileWith = (rules) => ({ "version info": { "api version": "9.9.9" }, validation: { vkCmdSetCullMode: rules } });
const page = (name) => renderToStaticMarkup(createElement(Article, { page: name }));

afterEach(() => vi.unstubAllEnvs());
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  ["conditions", { "(VK_A)+!(VK_B)": [{ vuid: ID, text: " Made <code>up</code>" }] }],
  ["one list with pages", { core: [{ vuid: ID, text: "Made <code>up</code>", page: "vkspec" }] }],
  ["a bare list", [{ vuid: ID, text: "Made <code>up</code>" }]],
])("reads a file with %s", (_, rules) => {
  use(fileWith(rules));
  expect(officialWording().sentence(ID)).toBe("Made <code>up</code>");
  expect(officialWording().sentence("VUID-vkCmdDraw-None-07840")).toBeUndefined();
});

test("keeps only harmless markup", () => {
  const text =
    '<script>alert(1)</script><a href="javascript:x()">It</a> <strong class="x" onclick="x()">is</strong><img src=x onerror=x()> &lt; 1';
  use(fileWith([{ vuid: ID, text }]));
  expect(officialWording().sentence(ID)).toBe("It <strong>is</strong> &lt; 1");
});

test("a page shows the sentence with its credit, and only where the file has one", () => {
  use(fileWith([{ vuid: ID, text: "A made-up sentence" }]));
  expect(page("vkCmdSetCullMode")).toMatch(/A made-up sentence.*Vulkan 9\.9\.9.*Khronos Group.*CC-BY-4\.0/s);
  expect(page("vkCmdSetFrontFace")).not.toContain("CC-BY");
});

test("without the variable nothing of Khronos's shows", () => {
  vi.stubEnv("VALIDUSAGE_JSON", "");
  expect(page("vkCmdSetCullMode")).not.toMatch(/reference-wording|CC-BY/);
});

test.each([
  ["{ cut", /VALIDUSAGE_JSON names .*json, which is not JSON/],
  ["null", /has no rules/],
  ['{"validation": {"a": [1]}}', /has no rules/],
])("refuses %s", (content, message) => {
  use(content);
  expect(officialWording).toThrow(message);
});

test("refuses a path that leads nowhere", () => {
  vi.stubEnv("VALIDUSAGE_JSON", join(folder, "absent.json"));
  expect(officialWording).toThrow(/absent\.json, which cannot be read/);
});
