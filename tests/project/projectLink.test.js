import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readProgram } from "@/content/load/published";
import { snippetProject } from "@/engine/files";
import { crc32 } from "@/engine/project/crc32";
import { MAX_LINK_BYTES } from "@/engine/project/limits";
import { decodeLink, encodeLink } from "@/engine/project/links/link";
import { LINK_ERRORS } from "@/engine/project/links/linkErrors";
import { fitsInLink, fromLinked, toLinked } from "@/engine/project/links/packProject";
import { programHash } from "@/engine/project/links/programHash";
import { projectPath } from "@/engine/project/paths";
import { FUZZ, MAIN, projectOf } from "./support";

const example = readProgram("examples/pipeline-by-hand.cpp");
const project = projectOf({ "a.cpp": MAIN, "b.cpp": "// 三角形\n", "t.png": Uint8Array.of(0, 10, 255) }, "a.cpp");
const linkOf = (shared, base) => encodeLink({ program: toLinked(shared, base) });

/** A link made as docs/working/formats.md describes it. */
function madeByHand(table, assets = Buffer.alloc(0)) {
  const body = deflateRawSync(Buffer.concat([Buffer.from(`${JSON.stringify(table)}\n`), assets]));
  const header = Buffer.alloc(7);
  header.writeUIntBE(body.length, 0, 3);
  header.writeUInt32BE(crc32(body), 3);
  return `#v2=${Buffer.concat([header, body]).toString("base64url")}`;
}

describe("a link of version 2", () => {
  test("has zip's checksum", () => expect(crc32(Buffer.from("123456789"))).toBe(0xcbf43926));

  test("holds texts, bytes and the chosen main", () => {
    expect(fromLinked(decodeLink(`${linkOf(project)}&step=3`).program)).toEqual(project);
    const files = [
      ["a.cpp", MAIN],
      ["b.cpp", "// 三角形\n"],
      ["t.png", 3],
    ];
    expect(fromLinked(decodeLink(madeByHand({ files, entry: "a.cpp" }, Buffer.of(0, 10, 255))).program)).toEqual(
      project,
    );
  });

  test("holds only the changes of an edited example", () => {
    const edited = snippetProject(`// Why?\n${example.replace("VK_CULL_MODE", "VK_CULL")}`);
    const fragment = linkOf(edited, example);
    expect(fragment.length).toBeLessThan(260);
    expect(linkOf(edited).length).toBeGreaterThan(1500);
    const { program } = decodeLink(fragment);
    expect(program.base).toBe(programHash(example));
    expect(fromLinked(program, example)).toEqual(edited);
  });

  test("needs no example for a text that is not from it", () => {
    expect(toLinked(project, example).base).toBeUndefined();
  });

  test("gives back any edit", () => {
    const edit = fc.tuple(fc.nat(example.length), fc.nat(400), fc.string({ unit: "grapheme" }));
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 5 }), (edits) => {
        const text = edits.reduce((all, [at, cut, added]) => all.slice(0, at) + added + all.slice(at + cut), example);
        const edited = snippetProject(text.replaceAll("\r", ""));
        expect(fromLinked(decodeLink(linkOf(edited, example)).program, example)).toEqual(edited);
      }),
      { ...FUZZ, numRuns: FUZZ.numRuns / 4 },
    );
  });
});

describe("a bad link of version 2", () => {
  const fragment = linkOf(project);

  test("is called cut wherever it was cut, and damaged whichever character was changed", () => {
    for (let at = "#v2=".length; at < fragment.length; at++) {
      expect(decodeLink(fragment.slice(0, at)), `cut at ${at}`).toEqual({ error: "cut" });
      const changed = fragment.slice(0, at) + (/[A-Za-f]/.test(fragment[at]) ? "_" : "A") + fragment.slice(at + 1);
      expect(decodeLink(changed), `changed at ${at}`).toEqual({ error: "damaged" });
    }
  });

  test.each([
    ["a path that leaves the project", { files: [["../a.cpp", ""]] }, "damaged"],
    ["a path twice", { files: Array(2).fill(["a.cpp", ""]) }, "damaged"],
    ["bytes that are not there", { files: [["a.png", 9]] }, "damaged"],
    ["a base that is no hash", { files: [["a.cpp", []]], base: "../index" }, "damaged"],
    ["no file", { files: [] }, "damaged"],
    ["too much text", { files: [["a.cpp", " ".repeat(MAX_LINK_BYTES)]] }, "tooLarge"],
    ["too many copies", { files: [["a.cpp", Array(9999).fill([0, 9999])]], base: programHash("") }, "tooLarge"],
  ])("is refused for %s", (_, table, error) => expect(decodeLink(madeByHand(table))).toEqual({ error }));

  test("is never made of what would not open", () => {
    expect(fitsInLink(projectOf({ "a.cpp": "\n".repeat(MAX_LINK_BYTES / 2) }))).toBe(false);
  });

  test("never throws, even with a right checksum", () => {
    const value = fc.jsonValue({ maxDepth: 2 });
    const row = fc.oneof(value, fc.tuple(fc.string(), fc.oneof(value, fc.string(), fc.array(fc.array(fc.integer())))));
    const table = fc.record({
      files: fc.array(row, { maxLength: 2 }),
      entry: value,
      base: fc.constant(programHash("")),
    });
    fc.assert(
      fc.property(fc.oneof(table, value), (content) => {
        const { error, program } = decodeLink(madeByHand(content));
        if (error) return void expect(LINK_ERRORS).toHaveProperty(error);
        for (const { path } of fromLinked(program, example).files) expect(projectPath(path)).toBe(path);
      }),
      FUZZ,
    );
  });
});
