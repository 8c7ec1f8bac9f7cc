import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { officialHref } from "@/components/reference/links";
import { readReference } from "@/content/load/reference";
import { encodeLink } from "@/engine/project/links/link";
import { run } from "@/engine/run";
import { deadSearchHits, missingPages, missingRules } from "@/scripts/check-site/coverage";
import { exampleProblems } from "@/scripts/check-site/examples";
import { pageProblems } from "@/scripts/check-site/links";
import { readSite } from "@/scripts/check-site/site";

const html = (body) => `<title>T</title><meta name="description" content="D"/>${body}`;

function siteOf(files, basePath = "") {
  const folder = mkdtempSync(join(tmpdir(), "vkplay-site-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return readSite(folder, basePath);
}

const problemsOfLink = (href, basePath) =>
  pageProblems(
    siteOf({ "index.html": html(`<a href="${href}">x</a>`), "a/index.html": html('<h2 id="b">b</h2>') }, basePath),
  );

describe("links", () => {
  test.each([
    "/a/",
    "a/#b",
    "#",
    "https://example.org/",
    officialHref("vkCreateImage"),
    `/a/${encodeLink({ program: { text: "" } })}`,
  ])("%s is alive", (href) => expect(problemsOfLink(href)).toEqual([]));

  test.each([
    ["/b/", "no such page"],
    ["/a", "last slash"],
    ["/a/#c", "no such anchor"],
    ["#b", "no such anchor"],
    [officialHref("VK_IMAGE_USAGE_SAMPLED_BIT"), "Khronos has no page"],
    [`/a/${encodeLink({ program: { hash: "0123456789abcdef" } })}`, "not published"],
  ])("%s is dead", (href, reason) => expect(problemsOfLink(href)).toEqual([expect.stringContaining(reason)]));

  test("must carry the base path", () => {
    expect(problemsOfLink("/docs/a/#b", "/docs")).toEqual([]);
    expect(problemsOfLink("/a/#b", "/docs")).toEqual([expect.stringContaining("lacks the base path")]);
  });

  test("in the search index count too", () => {
    const pages = [{ path: "/", sections: [{ anchor: "here" }, { anchor: "gone" }], enumerants: [] }];
    const site = siteOf({ "index.html": html('<p id="here">'), "search-index.json": JSON.stringify({ pages }) });
    expect(deadSearchHits(site)).toEqual([expect.stringContaining("/#gone")]);
  });
});

test("a page needs a title, a description, its files and distinct anchors", () => {
  const page = '<p id="a"></p><p id="a"></p><script src="/gone.js">"<a href="/ignored/">"</script>';
  expect(pageProblems(siteOf({ "index.html": page }))).toEqual([
    "/: no title",
    "/: no description",
    "/: two elements have the id a",
    "/: dead link to /gone.js: there is no such page or file",
  ]);
});

test("a command without a page, and a rule without its anchor, are named", () => {
  const site = siteOf({ "ref/vkCmdDraw/index.html": html('<li id="VUID-vkCmdDraw-None-07840">') });
  expect(missingPages(site).join()).toContain("vkCmdSetCullMode is modelled but has no page");
  expect(missingPages(site).join()).not.toContain("vkCmdDraw is");
  expect(missingRules(site).join()).toContain("VUID-vkCmdDraw-None-07841");
  expect(missingRules(site).join()).not.toContain("VUID-vkCmdDraw-None-07840");
});

test("an example may have just the problems that it declares", () => {
  const { program } = readReference("vkCmdSetCullMode");
  const broken = program.replace(/^vkCmdSetCullMode.*$/m, "");
  const remarks = ["VUID-vkCmdDrawIndexed-None-07840"];
  const judge = (text, remarks) => exampleProblems({ name: "x", remarks }, run(text).problems);
  expect(judge(program, [])).toEqual([]);
  expect(judge(broken, [])).toEqual([expect.stringContaining(`error ${remarks[0]}`)]);
  expect(judge(broken, remarks)).toEqual([]);
  expect(judge(program, remarks)).toEqual([expect.stringContaining("but does not")]);
});
