import { deflateRawSync, inflateRawSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readProgram } from "@/content/load/published";
import { MAX_SOURCE_BYTES } from "@/engine/limits";
import { decodeLink, encodeLink } from "@/engine/project/links/link";
import { LINK_ERRORS } from "@/engine/project/links/linkErrors";
import released from "../fixtures/released/links.json";

const SEEDED = { seed: 7, numRuns: 200 };
const example = readProgram("play.cpp");
const zlibLink = (data, options) => `#v1=${deflateRawSync(data, options).toString("base64url")}`;

describe("a link", () => {
  test("holds any text, as raw DEFLATE in base64url that zlib reads and writes", () => {
    fc.assert(
      fc.property(fc.string({ unit: "binary", maxLength: 2000, size: "max" }), (text) => {
        const data = encodeLink({ program: { text } }).slice("#v1=".length);
        expect(data).toMatch(/^[\w-]+$/);
        expect(inflateRawSync(Buffer.from(data, "base64url")).toString()).toBe(text);
        expect(decodeLink(zlibLink(text))).toEqual({ program: { text } });
      }),
      SEEDED,
    );
  });

  test.each([0, 1, 9])("opens when deflated at level %i", (level) => {
    const text = `\ufeff${example.repeat(200)}`;
    expect(decodeLink(zlibLink(text, { level }))).toEqual({ program: { text } });
  });

  test.each(released)("of an earlier release opens whole: $fragment", ({ fragment, link }) => {
    expect(decodeLink(fragment)).toEqual(link);
  });

  test("survives padding and escaped separators", () => {
    const link = { program: { text: "a" }, step: 1, overlays: ["culled", "numbers"] };
    const mangled = encodeLink(link)
      .replace("&", "==&")
      .replaceAll("=", "%3D")
      .replaceAll("&", "%26")
      .replace(",", "%2C");
    expect(decodeLink(mangled)).toEqual(link);
  });

  test("ignores options that it does not know or cannot use", () => {
    const link = decodeLink(`${zlibLink("a")}&step=0&side=x,1&overlays=culled,later&later=1`);
    expect(link).toEqual({ program: { text: "a" }, overlays: ["culled"] });
  });

  test("to the edited vkCmdSetCullMode example stays under 2,000 characters", () => {
    const text = `${readProgram("reference/vkCmdSetCullMode.cpp").replace("BACK_BIT)", "FRONT_BIT)")}// Why is that?\n`;
    const fragment = encodeLink({ program: { text }, step: 10, overlays: ["culled"], side: { yaw: 30, pitch: 20 } });
    expect(`https://someone.example.org/vkplay/ref/vkCmdSetCullMode/${fragment}`.length).toBeLessThan(2000);
  });

  test.each(["", "#", "#main", "#VUID-vkCmdDraw-None-07840", "#vertices", "#v1-notes", "#example"])(
    "is not what the anchor '%s' is",
    (fragment) => expect(decodeLink(fragment)).toBeUndefined(),
  );
});

describe("a bad link", () => {
  test.each([
    ["ours", encodeLink({ program: { text: example } })],
    ["zlib's", zlibLink(example)],
    ["a stored block", zlibLink(example, { level: 0 })],
    ["a short one", encodeLink({ program: { hash: "0123456789abcdef" } })],
  ])("is called cut wherever it was cut: %s", (_, fragment) => {
    for (let length = "#v1".length; length < fragment.length; length++) {
      expect(decodeLink(fragment.slice(0, length)), `at ${length}`).toEqual({ error: "cut" });
    }
  });

  test.each([
    ["foreign characters", "#v1=ab*cd"],
    ["no DEFLATE stream", "#v1=_____w"],
    ["no UTF-8", zlibLink(Buffer.from([0x61, 0xff, 0xfe]))],
    ["no hash", "#e1=../../index"],
  ])("is called damaged for %s", (_, fragment) => expect(decodeLink(fragment)).toEqual({ error: "damaged" }));

  test.each(["#v3=abc", "#v10=abc", "#e2=abc"])("%s is from a newer version", (fragment) => {
    expect(decodeLink(fragment)).toEqual({ error: "newer" });
  });

  test("is too large one byte over the limit, and not at it", () => {
    expect(decodeLink(zlibLink("a".repeat(MAX_SOURCE_BYTES))).program.text).toHaveLength(MAX_SOURCE_BYTES);
    expect(decodeLink(zlibLink("a".repeat(MAX_SOURCE_BYTES + 1)))).toEqual({ error: "tooLarge" });
  });

  test("is refused for its size while inflating, before its broken end is reached", () => {
    expect(decodeLink(zlibLink(Buffer.alloc(20_000_000, "a")).slice(0, -100))).toEqual({ error: "tooLarge" });
  });

  test("never throws", () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 600, size: "max" }), (bytes) => {
        const link = decodeLink(`#v1=${Buffer.from(bytes).toString("base64url")}`);
        expect(link.error in LINK_ERRORS || typeof link.program.text === "string").toBe(true);
      }),
      SEEDED,
    );
  });
});
