import { expect, test } from "vitest";
import { playHref, publishedPrograms, readProgram } from "@/content/load/published";
import { programHash } from "@/engine/project/links/programHash";
import released from "../fixtures/released/programs.json";

test("the hash is 64-bit FNV-1a", () => {
  expect(["", "a", "foobar"].map(programHash)).toEqual(["cbf29ce484222325", "af63dc4c8601ec8c", "85944171f73967e8"]);
});

test("a published program has a short link, and any other a link that holds it", () => {
  const text = readProgram("play.cpp");
  expect(playHref(text)).toBe(`/play/#e1=${programHash(text)}`);
  expect(playHref(`${text} `)).toMatch(/^\/play\/#v1=/);
});

test("neither the native sources nor the rule demos are published", () => {
  const files = [...publishedPrograms().values()].map(({ file }) => file);
  expect(files).toContain("content/home.cpp");
  expect(files.filter((file) => /^content\/(native|demos)\//.test(file))).toEqual([]);
});

test("every program of an earlier release is still served", () => {
  const lost = Object.entries(released)
    .filter(([hash]) => !publishedPrograms().has(hash))
    .map(
      ([hash, file]) =>
        `Shared links name the released text of ${file}. Keep it: mkdir -p content/retired && ` +
        `git show $(git log --format=%h -S${hash} -- tests/fixtures/released/programs.json | tail -1):${file} ` +
        `> content/retired/${hash}.cpp`,
    );
  expect(lost, lost.join("\n")).toEqual([]);
});
